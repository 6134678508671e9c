use std::collections::BTreeMap;

use errwire::{Category, Error, Value};
use serde::{Serialize, Serializer};
use serde_json::json;

use crate::errors::orders::OrderNotFoundError;
use crate::serving::PRIVATE;

#[test]
fn an_error_serializes_as_its_public_view() {
    let error = Error::from(OrderNotFoundError::new("7")).with_context("row", PRIVATE);
    let written = serde_json::to_value(error.with_cause(PRIVATE)).unwrap();
    assert_eq!(
        (&written["status"], &written["details"]),
        (&json!(404), &json!({ "orderId": "7" }))
    );
    assert!(!written.to_string().contains(PRIVATE));
}

#[test]
fn any_value_takes_its_wire_form() {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    enum Shape {
        Point,
        Line {
            from_x: u64,
            ratio: f64,
            by_rank: BTreeMap<u8, Option<char>>,
        },
    }
    let line = Shape::Line {
        from_x: u64::MAX,
        ratio: f64::NAN,
        by_rank: [(1, Some('a')), (2, None)].into(),
    };
    assert_eq!(
        Value::from_serialize(&(Shape::Point, line)).to_string(),
        r#"["point",{"line":{"from_x":"18446744073709551615","ratio":"NaN","by_rank":{"1":"a","2":null}}}]"#
    );
}

#[test]
fn a_value_that_cannot_be_written_is_marked() {
    struct Panics;
    impl Serialize for Panics {
        fn serialize<S: Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
            panic!("no form")
        }
    }
    let error = Error::new(Category::Conflict, "").with_serialized_detail("pair", &(1, Panics));
    let restored = errwire::decode(errwire::encode(&error), &[]);
    assert_eq!(
        restored.details().get("pair").unwrap().to_string(),
        r#"[1,"[unreadable]"]"#
    );
    assert!(restored.is_truncated());
}

#[test]
fn a_value_goes_to_serde_json_and_back() {
    let theirs = json!({ "a": [1, 2.5, null, true, "x"] });
    let ours: Value = serde_json::from_value(theirs.clone()).unwrap();
    assert_eq!(serde_json::to_value(ours).unwrap(), theirs);
}
