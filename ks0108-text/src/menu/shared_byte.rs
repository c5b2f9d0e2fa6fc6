//! A byte that can be written through a shared reference, so that drawing can take notes.

#[cfg(not(target_arch = "msp430"))]
mod cell {
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    /// It is atomic so that a browser is `Sync`.
    #[derive(Debug)]
    pub struct SharedByte(AtomicU8);

    impl SharedByte {
        pub const fn new(byte: u8) -> Self {
            Self(AtomicU8::new(byte))
        }

        pub fn get(&self) -> u8 {
            self.0.load(Relaxed)
        }

        pub fn set(&self, byte: u8) {
            self.0.store(byte, Relaxed);
        }
    }
}

/// The MSP430 has no atomics at all.
#[cfg(target_arch = "msp430")]
mod cell {
    pub type SharedByte = core::cell::Cell<u8>;
}

pub(super) use cell::SharedByte;
