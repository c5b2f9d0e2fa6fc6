"""Two KS0108 chips behind the board's port, with the data sheet's timing. Times are in nanoseconds."""

import random
from dataclasses import dataclass, field

DATA = 0xFF
RS, RW, E, CS1, CS2 = (1 << bit for bit in range(8, 13))
SELECTS = CS1 | CS2
CYCLE, HIGH, LOW, ADDRESS_SETUP, DATA_SETUP, BUSY = 1000, 450, 450, 140, 200, 12_000
LONG_AGO = -1e9

# The 128 columns of the glass, each with its top pixel in bit 0.
Picture = tuple[int, ...]


@dataclass
class Chip:
    """Power-up leaves the RAM and the address undefined."""

    ram: bytearray = field(default_factory=lambda: bytearray(random.Random(0).randbytes(512)))
    page: int = 3
    column: int = 17
    start_line: int = 0
    is_on: bool = False
    busy_until: float = 0

    def execute(self, lines: int) -> None:
        byte = lines & DATA
        if lines & RS:
            self.ram[self.page * 64 + self.column] = byte
            self.column = (self.column + 1) % 64
        elif byte & 0xFE == 0x3E:
            self.is_on = bool(byte & 1)
        elif byte & 0xC0 == 0x40:
            self.column = byte % 64
        elif byte & 0xF8 == 0xB8:
            self.page = byte % 8
        elif byte & 0xC0 == 0xC0:
            self.start_line = byte % 64

    def shown(self, column: int) -> int:
        stored = int.from_bytes(self.ram[column::64], "little") if self.is_on else 0
        return (stored << 64 | stored) >> self.start_line & (1 << 64) - 1


class Panel:
    """It can only be written."""

    def __init__(self) -> None:
        self.chips = {CS1: Chip(), CS2: Chip()}
        self.lines = self.strobes = 0
        self.rose = self.fell = self.address_set = self.data_set = LONG_AGO
        self.faults: list[str] = []

    def forbid(self, happened: object, now: float, what: str) -> None:
        if happened:
            self.faults.append(f"at {now / 1000:.3f} µs: {what}")

    def drive(self, now: float, lines: int) -> None:
        old, changed, self.lines = self.lines, self.lines ^ lines, lines
        if changed & (RS | RW | SELECTS):
            self.forbid(old & E and old & SELECTS, now, "RS, R/W or a select changed while E was high")
            self.address_set = now
        if changed & old & E:
            self.fell = now
            if old & SELECTS:
                self.latch(now, old)
        if changed & DATA:
            self.data_set = now
        if changed & lines & E:
            if lines & SELECTS:
                self.forbid(now - self.fell < LOW, now, "E was low too briefly")
                self.forbid(now - self.rose < CYCLE, now, "E rose again too soon")
                self.forbid(now - self.address_set < ADDRESS_SETUP, now, "E rose too soon after the address")
            self.rose = now

    def latch(self, now: float, lines: int) -> None:
        self.strobes += 1
        self.forbid(lines & RW, now, "a read")
        self.forbid(now - self.rose < HIGH, now, "E was high too briefly")
        self.forbid(now - self.data_set < DATA_SETUP, now, "E fell too soon after the data")
        for select, chip in self.chips.items():
            if lines & select:
                self.forbid(now < chip.busy_until, now, "a write to a busy chip")
                chip.busy_until = now + BUSY
                chip.execute(lines)

    def picture(self) -> Picture:
        return tuple(chip.shown(column) for chip in self.chips.values() for column in range(64))
