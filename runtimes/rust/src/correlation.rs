//! The correlation ID of the request that is being served.
//!
//! errwire's layers set it, and its clients send it on. It follows a future on any executor, but
//! not into a task that is spawned: give that future to [`inherit`].

use std::cell::RefCell;
use std::future::poll_fn;
use std::hash::{BuildHasher, RandomState};
use std::pin::pin;
use std::sync::Arc;
use std::time::SystemTime;

thread_local! {
    static CURRENT: RefCell<Option<Arc<str>>> = const { RefCell::new(None) };
}

/// The ID, where a request is being served.
pub fn current() -> Option<String> {
    shared().map(|id| id.to_string())
}

/// Runs a future under an ID, as for a message from a queue.
pub fn scope<F: Future>(id: &str, future: F) -> impl Future<Output = F::Output> + use<F> {
    follow(Some(id.into()), future)
}

/// Runs a future under the ID that is current now, wherever it is polled.
pub fn inherit<F: Future>(future: F) -> impl Future<Output = F::Output> {
    follow(shared(), future)
}

/// Runs blocking code under an ID.
pub fn sync_scope<T>(id: &str, work: impl FnOnce() -> T) -> T {
    within(Some(id.into()), work)
}

pub(crate) fn shared() -> Option<Arc<str>> {
    CURRENT.try_with(|id| id.borrow().clone()).ok()?
}

async fn follow<F: Future>(id: Option<Arc<str>>, future: F) -> F::Output {
    let mut future = pin!(future);
    poll_fn(|context| within(id.clone(), || future.as_mut().poll(context))).await
}

pub(crate) fn within<T>(id: Option<Arc<str>>, work: impl FnOnce() -> T) -> T {
    struct Outer(Option<Arc<str>>);
    impl Drop for Outer {
        fn drop(&mut self) {
            let _ = CURRENT.try_with(|id| id.replace(self.0.take()));
        }
    }
    let _outer = Outer(
        CURRENT
            .try_with(|current| current.replace(id))
            .ok()
            .flatten(),
    );
    work()
}

/// Whether the text is 1 to 128 printable ASCII characters, not all of them spaces.
pub(crate) fn is_valid(id: &str) -> bool {
    id.len() <= 128 && !id.trim().is_empty() && id.bytes().all(|byte| (b' '..=b'~').contains(&byte))
}

/// A UUID of version 4. Each `RandomState` has a new key, which starts from the system's randomness.
pub(crate) fn new_id() -> String {
    let (hasher, now) = (RandomState::new(), SystemTime::now());
    let [high, low] = [0u8, 1].map(|half| hasher.hash_one((half, now)));
    let (high, low) = (high & !0xf000 | 0x4000, low >> 2 | 1 << 63);
    let (first, second, third) = (high >> 32, high >> 16 & 0xffff, high & 0xffff);
    format!(
        "{first:08x}-{second:04x}-{third:04x}-{:04x}-{:012x}",
        low >> 48,
        low & 0xffff_ffff_ffff
    )
}
