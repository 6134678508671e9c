use std::panic::{RefUnwindSafe, UnwindSafe};
use std::time::{Duration, UNIX_EPOCH};

use errwire::{Category, Error, Failure, ResultExt, decode, encode};

use crate::errors::CATALOGS;
use crate::errors::orders::{
    OrderNotFoundContext, OrderNotFoundError, OrdersError, StoreDownError,
};
use crate::errors::payments::{Card, CardError, CardExpiredError, CartNotFoundError, Network};

fn expired() -> CardExpiredError {
    CardExpiredError::new(Card::new("A. Holder", Network::Visa), UNIX_EPOCH)
}

#[test]
fn an_error_is_one_word_and_goes_anywhere() {
    fn size<T: Clone + Send + Sync + Unpin + 'static>() -> usize {
        size_of::<Result<(), T>>()
    }
    fn standard<T: std::error::Error + UnwindSafe + RefUnwindSafe>() {}
    standard::<Error>();
    assert_eq!(
        [size::<Error>(), size::<Failure>()],
        [size_of::<usize>(); 2]
    );
}

#[test]
fn the_question_mark_and_wrap_record_where() {
    fn load() -> errwire::Result<()> {
        Err(OrderNotFoundError::new("7"))?
    }
    let (raised, error) = (line!() - 2, load().wrap("load").unwrap_err());
    let wrapped = line!() - 1;
    let places = error
        .stack_trace()
        .unwrap()
        .lines()
        .map(|it| it.rsplit_once(':').unwrap().0);
    assert_eq!(
        places.collect::<Vec<_>>(),
        [raised, wrapped].map(|line| format!("at {}:{line}", file!()))
    );
}

#[test]
fn a_handlers_question_mark_records_where_for_any_error() {
    let declared = || -> Result<(), Failure> { Err(StoreDownError::new())? };
    let foreign = || -> Result<u8, Failure> { Ok("x".parse()?) };
    let lines = [line!() - 2, line!() - 1];
    let errors = [declared().unwrap_err(), foreign().unwrap_err()];
    assert_eq!(
        errors.map(|it| it.error().location().unwrap().line()),
        lines
    );
}

#[test]
fn an_error_comes_back_as_its_struct_and_its_enums() {
    let raised = OrderNotFoundError::new("7").with_placed_at(UNIX_EPOCH + Duration::from_millis(1));
    let error =
        Error::from(raised.clone()).with_context_of(OrderNotFoundContext::new().with_shard(3));
    let binary = errwire::binary::decode(&errwire::binary::encode(&error), CATALOGS);
    for error in [decode(encode(&error), CATALOGS), binary, error] {
        assert_eq!(error.get(), Some(raised.clone()));
        assert_eq!(
            error.get(),
            Some(OrdersError::OrderNotFound(raised.clone()))
        );
        assert_eq!(error.get::<CardError>(), None);
        assert_eq!(error.context().get("shard"), Some(&3.into()));
    }
}

#[test]
fn an_enum_is_raised_as_its_member() {
    assert_eq!(
        Error::from(CardError::from(expired())).get(),
        Some(expired())
    );
}

#[test]
fn get_tests_the_error_itself_and_find_also_its_causes() {
    let failed = Err::<(), _>(CartNotFoundError::new("1")).or_raise(StoreDownError::new);
    let error = decode(encode(&failed.unwrap_err()), &[]);
    assert_eq!(error.get::<CartNotFoundError>(), None);
    assert_eq!(error.find(), Some(CartNotFoundError::new("1")));
}

#[test]
fn a_value_that_a_later_catalog_added_is_kept() {
    let sent = encode(&expired().into()).replace("visa", "rupay");
    let restored: CardExpiredError = decode(sent, CATALOGS).get().unwrap();
    assert_eq!(restored.card.network, Network::Unrecognized("rupay".into()));
    assert_eq!(
        Error::from(restored).message(),
        "The rupay card has expired."
    );
}

#[test]
fn a_change_leaves_the_clones_of_an_error_alone() {
    let shared = Error::from(StoreDownError::new());
    let changed = shared.clone().wrap("load").with_correlation_id("r-1");
    assert_eq!(
        (shared.operations().len(), shared.correlation_id()),
        (0, None)
    );
    assert_eq!(format!("{changed:#}"), "load: The store is down.");
}

#[test]
fn debug_prints_the_tree() {
    let sent = r#"{"category":"Conflict","message":"Taken.","operations":["book"],"causes":[
        {"message":"one\nline\u001b","causes":[{"message":"root"}]},{"message":"two"}]}"#;
    let tree = r"[CONFLICT, Conflict 409]: Taken.
│ while: book
├─ [UNKNOWN, Unknown 500]: one
│  │ line\u001b
│  └─ [UNKNOWN, Unknown 500]: root
└─ [UNKNOWN, Unknown 500]: two";
    assert_eq!(format!("{:?}", decode(sent, &[])), tree);
}

#[test]
fn nothing_prints_a_sensitive_detail() {
    let error = Error::new(Category::Internal, "").with_cause(expired());
    let prints = [
        format!("{:?} {:#?}", expired(), CardError::from(expired())),
        format!("{:?}", expired().card),
        format!("{error:?} {error:#}"),
        format!("{:?}", Failure::from(anyhow::Error::from(expired()))),
        error.to_log_json(),
    ];
    for print in prints {
        assert!(
            print.contains("[redacted]") && !print.contains("Holder"),
            "{print}"
        );
    }
    assert!(encode(&error).contains("A. Holder"));
}

#[test]
fn a_regional_locale_falls_back_to_its_language() {
    let localized = Error::from(OrderNotFoundError::new("7")).localize(&["fr", "de-AT"]);
    assert_eq!(localized.locale, Some("de"));
    assert_eq!(localized.message, "Bestellung 7 wurde nicht gefunden.");
}

#[test]
fn many_details_join_and_replace_the_earlier_ones() {
    let error = Error::new(Category::Conflict, "")
        .with_detail("row", 1)
        .with_detail("seat", 2)
        .with_details([("seat", 3), ("car", 4)].into_iter().collect());
    let details = errwire::Value::from(error.details().clone());
    assert_eq!(details.to_string(), r#"{"row":1,"seat":3,"car":4}"#);
}
