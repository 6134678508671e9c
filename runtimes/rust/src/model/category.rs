use std::fmt;

pub use crate::generated::categories::Category;
use crate::generated::categories::{ROWS, Row};

impl Category {
    /// The name on the wire, such as `NotFound`.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// The category of that name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::first(|row| row.name == name)
    }

    /// The category that an HTTP status stands for.
    pub fn from_status(status: u16) -> Self {
        Self::first(|row| row.from_statuses.contains(&status)).unwrap_or(match status {
            400..500 => Self::BadRequest,
            _ => Self::Unknown,
        })
    }

    /// The category that a gRPC code stands for.
    pub fn from_grpc_code(code: i32) -> Self {
        Self::first(|row| row.from_grpc && row.grpc == code).unwrap_or(Self::Unknown)
    }

    /// The gRPC code that an error of this category is sent with.
    pub fn grpc_code(self) -> i32 {
        self.row().grpc
    }

    pub(crate) fn closest(name: &str, status: u16) -> Self {
        Self::from_name(name).unwrap_or_else(|| Self::from_status(status))
    }

    pub(crate) fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    fn first(fits: impl Fn(&Row) -> bool) -> Option<Self> {
        ROWS.iter().find(|row| fits(row)).map(|row| row.category)
    }
}

impl fmt::Display for Category {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

pub(crate) fn is_error_status(status: u16) -> bool {
    (400..600).contains(&status)
}
