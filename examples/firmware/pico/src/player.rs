//! Plays words on the panel's pins with a PIO state machine, which DMA feeds.

use embassy_rp::pio::program::pio_asm;
use embassy_rp::pio::{Common, Config, Direction, FifoJoin, Instance, Pin, StateMachine};
use embassy_rp::{clocks, dma, gpio::Level};

/// A cycle takes 200 ns, and a word 30 cycles: the layout's slot.
const CYCLES_PER_SECOND: u32 = 5_000_000;
const E: usize = 9;

pub struct Player<'d, PIO: Instance> {
    machine: StateMachine<'d, PIO, 0>,
    dma: dma::Channel<'d>,
}

impl<'d, PIO: Instance> Player<'d, PIO> {
    /// `pins` are consecutive: D0 to D7, RS, E, CS1 and CS2.
    pub fn new(
        pio: &mut Common<'d, PIO>,
        mut machine: StateMachine<'d, PIO, 0>,
        dma: dma::Channel<'d>,
        pins: &[Pin<'d, PIO>; 12],
    ) -> Self {
        let program = pio_asm!(
            "    pull",
            "    out pins, 12", // The address is set 600 ns before E rises.
            "    out x, 1",
            "    jmp x--, pulse",
            "    jmp low [2]", // A rest takes as long as a strobe.
            "pulse:",
            "    set pins, 1 [2]", // E is high for 600 ns.
            "low:",
            "    set pins, 0 [22]",
        );
        let (pins, mut config) = (pins.each_ref(), Config::default());
        config.use_program(&pio.load_program(&program.program), &[]);
        config.set_out_pins(&pins);
        config.set_set_pins(&[pins[E]]);
        config.fifo_join = FifoJoin::TxOnly;
        config.clock_divider = (clocks::clk_sys_freq().div_ceil(CYCLES_PER_SECOND) as u16).into();
        machine.set_config(&config);
        machine.set_pins(Level::Low, &pins);
        machine.set_pin_dirs(Direction::Out, &pins);
        machine.set_enable(true);
        Self { machine, dma }
    }

    /// Returns when the last word is in the machine's queue, so the next buffer follows closely.
    pub async fn play(&mut self, words: &[u16]) {
        self.machine.tx().dma_push(&mut self.dma, words, false).await;
    }
}
