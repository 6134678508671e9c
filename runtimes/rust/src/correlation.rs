//! The correlation ID of the request that is being served.
//!
//! errwire's layers set it, and its clients send it on. It follows a future on any executor, but
//! not into a task that is spawned: give that future to [`inherit`].

use std::cell::RefCell;
use std::future::poll_fn;
use std::hash::{BuildHasher, Hash, Hasher, RandomState};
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
pub(crate) fn new_id() -> Arc<str> {
    let mut hasher = RandomState::new().build_hasher();
    // A process that forks hands its keys on.
    SystemTime::now().hash(&mut hasher);
    let high = hasher.finish() & !0xf000 | 0x4000;
    hasher.write_u8(0);
    let low = hasher.finish() >> 2 | 1 << 63;
    let (mut bits, mut id) = (u128::from(high) << 64 | u128::from(low), [b'-'; 36]);
    for group in [24..36, 19..23, 14..18, 9..13, 0..8] {
        for digit in id[group].iter_mut().rev() {
            (*digit, bits) = (b"0123456789abcdef"[bits as usize & 15], bits >> 4);
        }
    }
    str::from_utf8(&id).unwrap_or_default().into()
}
