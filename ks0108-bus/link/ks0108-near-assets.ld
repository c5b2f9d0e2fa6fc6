/* `lpm` reaches only the first 64 KiB of flash. Assets are in sections named .progmem.gcc*, which
   the linker's own script puts first, and ends with this symbol. */
ASSERT(__trampolines_start <= 0x10000,
    "ks0108: fonts, bitmaps and texts must fit in the first 64 KiB of flash; use fewer or smaller ones");
