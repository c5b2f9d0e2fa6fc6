// The fields of simavr's structures that avr.rs needs, so that their layout stays in the headers.

#include <stdarg.h>
#include <stdio.h>

#include <simavr/avr_adc.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

struct sizes {
    uint32_t flash, static_ram;
};

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)avr;
    if (level == LOG_ERROR) vfprintf(stderr, format, arguments);
}

avr_t *shim_load(const char *path, uint32_t hertz, struct sizes *sizes) {
    elf_firmware_t firmware = {0};
    avr_global_logger_set(log_errors);
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    if (!avr || avr_init(avr) != 0 || elf_read_firmware(path, &firmware) != 0) return NULL;
    if (firmware.flashsize == 0 || firmware.flashsize > avr->flashend + 1) return NULL;
    firmware.frequency = hertz;
    firmware.vcc = firmware.avcc = 5000;
    avr_load_firmware(avr, &firmware);
    *sizes = (struct sizes){firmware.flashsize, firmware.datasize + firmware.bsssize};
    return avr;
}

// Runs one instruction. Returns 0 to go on, 1 after a halt and 2 after a crash.
int shim_step(avr_t *avr) {
    int state = avr_run(avr);
    return state == cpu_Done ? 1 : state == cpu_Crashed ? 2 : 0;
}

uint64_t shim_cycle(const avr_t *avr) { return avr->cycle; }

uint32_t shim_address(const avr_t *avr) { return avr->pc; }

uint8_t *shim_data(avr_t *avr) { return avr->data; }

void shim_set_analog(avr_t *avr, uint8_t channel, uint32_t millivolts) {
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + channel), millivolts);
}
