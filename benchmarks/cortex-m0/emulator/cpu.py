"""A Cortex-M0+ with no wait states and a one-cycle multiplier: Unicorn, and the core's table of cycles."""

import bisect
import struct
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import unicorn
from elftools.elf.elffile import ELFFile
from elftools.elf.sections import SymbolTableSection
from unicorn import arm_const

MHZ = 48
FLASH_SIZE, RAM, RAM_SIZE = 0x40000, 0x2000_0000, 0x8000
# RAM starts full of this, so that the stack leaves a trace.
PAINT = b"\xa5"
PATIENCE = 10_000_000 * MHZ


def cycles(op: int) -> int:
    """The cycles of an instruction, by its first halfword. A conditional branch counts as not taken."""
    if op >= 0xE800:  # BL, MRS, MSR and the barriers
        return 3
    if op >= 0xE000 or op & 0xFF00 == 0x4700 or op & 0xFD87 == 0x4487:  # B, BX, BLX and writes to PC
        return 2
    if op & 0xF000 == 0xC000:  # LDM and STM
        return 1 + (op & 0xFF).bit_count()
    if op & 0xF600 == 0xB400:  # PUSH and POP
        return (3 if op >> 8 == 0xBD else 1) + (op & 0x1FF).bit_count()
    return 2 if 0x4800 <= op < 0xA000 else 1  # loads and stores, or the rest


class Block(NamedTuple):
    """Instructions that run in a row."""

    cycles: int
    # The address that follows, if the block ends in a conditional branch.
    fall_through: int | None
    # For each instruction, the cycles that are left after it.
    left: dict[int, int]


class Program:
    def __init__(self, path: Path) -> None:
        with open(path, "rb") as file:
            elf, image = ELFFile(file), bytearray(FLASH_SIZE)
            self.flash_size = 0
            for segment in elf.iter_segments("PT_LOAD"):
                start, size = segment["p_paddr"], segment["p_filesz"]
                image[start : start + size] = segment.data()
                self.flash_size += size
            self.image = bytes(image)
            self.static_ram = sum(s["sh_size"] for s in elf.iter_sections() if s["sh_addr"] >= RAM)
            tables = (s for s in elf.iter_sections() if isinstance(s, SymbolTableSection))
            symbols = (symbol for table in tables for symbol in table.iter_symbols())
            self.functions: list[tuple[int, str]] = sorted(
                (s["st_value"] & ~1, s.name) for s in symbols if s["st_info"]["type"] == "STT_FUNC"
            )

    def function_at(self, address: int) -> str:
        return self.functions[bisect.bisect(self.functions, address, key=lambda f: f[0]) - 1][1]

    def block(self, start: int, end: int) -> Block:
        spent, total, at, op = {}, 0, start, 0
        while at < end:
            (op,) = struct.unpack_from("<H", self.image, at)
            spent[at] = total = total + cycles(op)
            at += 4 if op >= 0xE800 else 2
        left = {address: total - so_far for address, so_far in spent.items()}
        return Block(total, end if 0xD000 <= op < 0xDE00 else None, left)


class Cpu:
    def __init__(self, program: Program) -> None:
        self.program = program
        # The cycles up to the end of the block that is running.
        self.clock = 0
        self.block = Block(0, None, {})
        self.blocks: dict[int, Block] = {}
        self.cycles_by_block: Counter[int] = Counter()
        self.is_profiling = False
        self.core = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
        self.core.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M0)
        for start, content in (0, program.image), (RAM, PAINT * RAM_SIZE):
            self.core.mem_map(start, len(content))
            self.core.mem_write(start, content)
        self.core.hook_add(unicorn.UC_HOOK_BLOCK, self.enter)

    def enter(self, core: unicorn.Uc, address: int, size: int, _: None) -> None:
        branched = self.block.fall_through not in (None, address)
        if address not in self.blocks:
            self.blocks[address] = self.program.block(address, address + size)
        self.block = self.blocks[address]
        self.clock += self.block.cycles + branched
        if self.is_profiling:
            self.cycles_by_block[address] += self.block.cycles + branched
        if self.clock > PATIENCE:
            core.emu_stop()

    def now(self) -> int:
        """The cycles up to the end of the instruction that is running."""
        return self.clock - self.block.left[self.core.reg_read(arm_const.UC_ARM_REG_PC)]

    def run(self) -> int:
        """Runs until a hook stops it. Returns the bytes of RAM that it used, with the deepest stack."""
        top, reset = struct.unpack_from("<II", self.program.image)
        self.core.reg_write(arm_const.UC_ARM_REG_SP, top)
        self.core.emu_start(reset, FLASH_SIZE)
        static = self.program.static_ram
        return static + len(self.core.mem_read(RAM + static, top - RAM - static).lstrip(PAINT))

    def profile(self) -> Counter[str]:
        by_function: Counter[str] = Counter()
        for address, spent in self.cycles_by_block.items():
            by_function[self.program.function_at(address)] += spent
        return by_function
