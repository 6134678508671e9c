//! Reports as events of tracing.

use crate::Severity;
use crate::boundary::Report;

/// A hook for `Boundary::on_error` that writes an event with the target `errwire`, at the report's severity.
///
/// Its field `error` is the whole error as JSON, with sensitive details masked.
pub fn report(report: &Report<'_>) {
    macro_rules! event {
        ($level:ident) => {
            ::tracing::event!(
                target: "errwire",
                ::tracing::Level::$level,
                severity = report.severity.name(),
                correlation_id = report.correlation_id,
                request_id = Some(report.request_id).filter(|&id| id != report.correlation_id),
                method = report.method,
                path = report.path,
                status = report.status,
                domain = report.error.domain(),
                code = report.error.code(),
                error = %report.error.to_log_json(),
                "{}",
                report.error.message(),
            )
        };
    }
    match report.severity {
        Severity::Info => event!(INFO),
        Severity::Warning => event!(WARN),
        Severity::Error | Severity::Critical => event!(ERROR),
    }
}
