//! The board's registers, which `emulator/board.py` describes.

/// An offset from the first register.
#[derive(Clone, Copy)]
pub struct Register(usize);

pub const OUT: Register = Register(0x00);
pub const OUT_SET: Register = Register(0x04);
pub const OUT_CLR: Register = Register(0x08);
pub const DIR: Register = Register(0x0C);
pub const WAIT: Register = Register(0x18);
pub const SCENE: Register = Register(0x1C);
pub const FRAME: Register = Register(0x20);
pub const PLAY_FROM: Register = Register(0x28);
pub const PLAY: Register = Register(0x2C);
pub const SLEEP: Register = Register(0x30);

impl Register {
    pub fn write(self, value: u32) {
        // SAFETY: the board has this register, and it is no memory of the program's.
        unsafe { self.address().write_volatile(value) }
    }

    pub fn read(self) -> u32 {
        // SAFETY: as in `write`.
        unsafe { self.address().read_volatile() }
    }

    fn address(self) -> *mut u32 {
        (0x4000_0000 + self.0) as *mut u32
    }
}
