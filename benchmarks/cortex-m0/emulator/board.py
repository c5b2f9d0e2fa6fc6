"""The board: a CPU, a panel on its port, and these registers from 0x40000000.

00 OUT, 04 OUT_SET, 08 OUT_CLR   the port: D0 to D7, RS, R/W, E, CS1 and CS2
0C DIR         which of its lines are outputs
18 WAIT        stalls for so many cycles: a perfect delay. SysTick works too, if it is polled.
1C SCENE       the scene's number at its start, 0 at its end, and 255 after the last
20 FRAME       any value, after each update: the glass is compared with the reference
28 PLAY_FROM   the address of 16-bit words in the port's layout
2C PLAY        their count. A sequencer, like a PIO behind DMA, puts one on the port every 6.25 µs and
               pulses E. PLAY reads 1 until the last is over, and the words must stay as they are.
30 SLEEP       stalls until the sequencer is idle
"""

import struct
from dataclasses import dataclass, field

import unicorn
from cpu import MHZ, Cpu, Program
from panel import E, Panel, Picture

IO, SYSTEM = 0x4000_0000, 0xE000_E000
OUT, OUT_SET, OUT_CLR, DIR = range(IO, IO + 0x10, 4)
WAIT, SCENE, FRAME, PLAY_FROM, PLAY, SLEEP = (IO + offset for offset in (0x18, 0x1C, 0x20, 0x28, 0x2C, 0x30))
SYST_CSR, SYST_RVR = SYSTEM + 0x10, SYSTEM + 0x14
LAST_MARK = 255
# The sequencer's slot, and when E rises and falls in it, in cycles.
SLOT, RISE, FALL = 300, 12, 48


@dataclass
class Scene:
    cycles: int = 0
    # The cycles in WAIT and SLEEP, and between two polls of SysTick.
    waiting: int = 0
    strobes: int = 0
    frames: list[Picture] = field(default_factory=list)


class Board:
    def __init__(self, program: Program) -> None:
        self.cpu, self.panel = Cpu(program), Panel()
        self.scenes: dict[int, Scene] = {}
        # Between scenes, this is one that nobody looks at.
        self.scene, self.scene_began, self.has_finished = Scene(), 0, False
        self.out = self.outputs = 0
        self.polled_at = self.reload = self.wraps_at = 0
        self.play_from = self.plays_until = 0
        self.playing = (0, b"")
        for start in IO, SYSTEM:
            self.cpu.core.mem_map(start, 4096)
        accesses = unicorn.UC_HOOK_MEM_READ | unicorn.UC_HOOK_MEM_WRITE
        self.cpu.core.hook_add(accesses, self.access, None, IO, 0xFFFF_FFFF)

    def access(self, core: unicorn.Uc, kind: int, address: int, _size: int, value: int, _: None) -> None:
        now, is_read = self.cpu.now(), kind == unicorn.UC_MEM_READ
        is_poll = is_read and address == SYST_CSR
        if is_poll and self.polled_at:
            self.scene.waiting += now - self.polled_at
        self.polled_at = now if is_poll else 0
        if now < self.plays_until:
            start, words = self.playing
            disturbs = not is_read and (address <= DIR or address in (SCENE, FRAME, PLAY))
            self.panel.forbid(disturbs, nanoseconds(now), "the sequencer is still playing")
            self.panel.forbid(core.mem_read(start, len(words)) != words, nanoseconds(now), "playing words changed")
        if is_read:
            core.mem_write(address, struct.pack("<I", self.read(now, address)))
        else:
            self.write(now, address, value)

    def read(self, now: int, address: int) -> int:
        systick = 4 | (now >= self.wraps_at) << 16
        return {OUT: self.out, DIR: self.outputs, PLAY: now < self.plays_until, SYST_CSR: systick}.get(address, 0)

    def write(self, now: int, address: int, value: int) -> None:
        if address == DIR:
            self.outputs = value
            self.put(now, self.out)
        elif address < DIR:
            self.put(now, {OUT: value, OUT_SET: self.out | value, OUT_CLR: self.out & ~value}[address])
        elif address in (WAIT, SLEEP):
            stall = value if address == WAIT else max(0, self.plays_until - now)
            self.cpu.clock += stall
            self.scene.waiting += stall
        elif address == SCENE:
            self.mark(now, value)
        elif address == FRAME:
            self.scene.frames.append(self.panel.picture())
        elif address == PLAY_FROM:
            self.play_from = value
        elif address == PLAY:
            self.play(now, value)
        elif address == SYST_RVR:
            self.reload = value
        elif address == SYST_CSR:
            self.wraps_at = now + self.reload + 1

    def put(self, now: int, levels: int) -> None:
        self.out = levels
        self.panel.drive(nanoseconds(now), levels & self.outputs)

    def play(self, now: int, count: int) -> None:
        words = bytes(self.cpu.core.mem_read(self.play_from, 2 * count))
        self.playing, self.plays_until = (self.play_from, words), now + count * SLOT
        for slot, (word,) in enumerate(struct.iter_unpack("<H", words)):
            for cycle, levels in (0, word & ~E), (RISE, word | E), (FALL, word & ~E):
                self.put(now + slot * SLOT + cycle, levels)

    def mark(self, now: int, number: int) -> None:
        self.scene.cycles, self.scene.strobes = now - self.scene_began, self.panel.strobes
        self.scene, self.scene_began, self.panel.strobes = Scene(), now, 0
        self.cpu.is_profiling = number not in (0, LAST_MARK)
        if number == LAST_MARK:
            self.has_finished = True
            self.cpu.core.emu_stop()
        elif number:
            self.scenes[number] = self.scene


def nanoseconds(cycles: int) -> float:
    return cycles * 1000 / MHZ
