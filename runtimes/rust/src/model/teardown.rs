//! Drops a chain of any length on a bounded stack, also where it runs through foreign errors.

use std::cell::{Cell, RefCell};
use std::mem::take;

use super::error::{Error, State};
use super::thrown::Thrown;

const MAX_DEPTH: u32 = 32;

type Held = (Vec<Error>, Vec<Error>, Option<Thrown>);

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    static DEFERRED: RefCell<Vec<Held>> = const { RefCell::new(Vec::new()) };
}

/// Puts the depth back, also where a foreign error's `drop` panics.
struct Level(u32);

impl Drop for Level {
    fn drop(&mut self) {
        DEPTH.set(self.0);
    }
}

impl Drop for State {
    fn drop(&mut self) {
        if self.causes.is_empty() && self.stand_ins.is_empty() && self.original.is_none() {
            return;
        }
        let held = (
            take(&mut self.causes),
            take(&mut self.stand_ins),
            self.original.take(),
        );
        let level = Level(DEPTH.get());
        if level.0 >= MAX_DEPTH {
            // While the thread ends the list may be gone, and the closure then drops what it holds.
            let _ = DEFERRED.try_with(|deferred| deferred.borrow_mut().push(held));
            return;
        }
        DEPTH.set(level.0 + 1);
        drop(held);
        while level.0 == 0
            && let Ok(Some(next)) = DEFERRED.try_with(|deferred| deferred.borrow_mut().pop())
        {
            drop(next);
        }
    }
}
