// Runs a Pico's flash image, and prints "NANOSECONDS DRIVEN LEVELS" whenever GP0 to GP15 change.
//
//     node rp2040.mjs IMAGE MILLISECONDS
//     node rp2040.mjs IMAGE pio    Once the firmware has started its PIO, halts the CPU and plays
//                                  the standard input instead: lines of "GAP_NANOSECONDS WORD".

import { readFileSync } from "node:fs";
import { Simulator } from "rp2040js";

const CYCLE_NS = 8;
const VECTORS = 0x10000100;
const BOOT_NS = 20e6;

/** @type {string[]} */
const [image, length] = process.argv.slice(2);
const { rp2040: mcu, clock } = new Simulator();
const pio = mcu.pio[0];
const machine = pio.machines[0];

/** @type {string[]} */
const output = [];
const pins = mcu.gpio.slice(0, 16);
let hasChanged = false;
pins.forEach((pin) => pin.addListener(() => (hasChanged = true)));

/** Pins that change in one cycle make one line. @returns {void} */
function reportPins() {
  if (!hasChanged) return;
  hasChanged = false;
  /** @type {(test: (pin: import("rp2040js").GPIOPin) => boolean) => number} */
  const mask = (test) => pins.reduce((bits, pin, bit) => bits | (Number(test(pin)) << bit), 0);
  output.push(`${clock.nanos} ${mask((pin) => pin.outputEnable)} ${mask((pin) => pin.outputValue)}`);
}

/** @returns {number} */
function pioCycleNs() {
  return CYCLE_NS * (machine.clockDivInt + machine.clockDivFrac / 256);
}

// The emulator runs its PIO on the host's time, with no divider and no delays. This steps it on the
// chip's clock instead.
const pioStep = clock.createAlarm(() => {
  const before = machine.cycles;
  machine.step();
  pio.checkChangedPins();
  reportPins();
  if (!machine.waiting) pioStep.schedule((machine.cycles - before) * pioCycleNs());
});
pio.run = () => pioStep.schedule(0);
const writeFIFO = machine.writeFIFO.bind(machine);
machine.writeFIFO = (/** @type {number} */ word) => {
  const wasStalled = machine.waiting;
  writeFIFO(word);
  if (wasStalled) pioStep.schedule(pioCycleNs());
};

/** @param {number} endNs @param {() => boolean} isDone @returns {void} */
function runCpu(endNs, isDone) {
  while (clock.nanos < endNs && !isDone()) {
    if (mcu.core.waiting) {
      clock.tick(Math.max(clock.nanosToNextAlarm, CYCLE_NS));
    } else {
      const cycles = mcu.core.executeInstruction();
      reportPins();
      clock.tick(cycles * CYCLE_NS);
    }
  }
}

/** @param {string} script @returns {void} */
function feedPio(script) {
  for (const line of script.trim().split("\n")) {
    const [gapNs, word] = line.split(" ").map(Number);
    clock.tick(gapNs);
    while (machine.txFIFO.full) clock.tick(pioCycleNs());
    machine.writeFIFO(word);
  }
  while (!machine.waiting) clock.tick(pioCycleNs());
}

// There is no boot ROM: start as the second-stage loader would.
mcu.flash.set(readFileSync(image));
mcu.core.VTOR = VECTORS;
mcu.core.SP = mcu.readUint32(VECTORS);
mcu.core.PC = mcu.readUint32(VECTORS + 4) & ~1;
mcu.logger = { debug() {}, info() {}, warn() {}, error: (_, message) => { throw new Error(message); } };

if (length === "pio") {
  runCpu(BOOT_NS, () => !pio.stopped);
  if (pio.stopped) throw new Error("the firmware did not start its PIO");
  feedPio(readFileSync(0, "utf8"));
} else {
  runCpu(Number(length) * 1e6, () => false);
}
console.log(output.join("\n"));
