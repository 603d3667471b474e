#include "export/print-style.h"

#define INK(name) REINS_INK_##name

const char *const reins_print_style_keys[] = {"colour", "greyscale", "paper", NULL};

static ReinsPalette
greyscale_palette(void)
{
  ReinsPalette palette;
  for (int ink = 0; ink < REINS_N_INKS; ink++) {
    guint32 rgb = reins_palette_light.rgb[ink];
    guint32 luma = (30 * (rgb >> 16) + 59 * ((rgb >> 8) & 0xff) + 11 * (rgb & 0xff)) / 100;
    palette.rgb[ink] = 0x010101 * luma;
  }
  /* What stood out by its hue now stands out by being darker. */
  palette.rgb[INK(PLAIN)] = palette.rgb[INK(CHOSEN)] = palette.rgb[INK(CHOSEN_COST)] =
      palette.rgb[INK(ERROR)] = 0x000000;
  palette.rgb[INK(MATCHING)] = 0x707070;
  palette.rgb[INK(SENSOR)] = 0x333333;
  palette.rgb[INK(WARNING)] = palette.rgb[INK(SOURCE)] = 0x444444;
  palette.rgb[INK(CHOSEN_WASH)] = palette.rgb[INK(ERROR_WASH)] = 0xd6d6d6;
  return palette;
}

ReinsPalette
reins_print_style_palette(ReinsPrintStyle style)
{
  if (style == REINS_PRINT_GREYSCALE)
    return greyscale_palette();
  ReinsPalette palette = reins_palette_light;
  if (style == REINS_PRINT_PAPER) {
    palette.rgb[INK(PLAIN)] = 0x000000;
    palette.rgb[INK(LINK)] = palette.rgb[INK(CHOSEN)] = 0xdc1c1c;
    palette.rgb[INK(CHOSEN_WASH)] = 0xfde3e3;
    palette.rgb[INK(COST)] = palette.rgb[INK(CHOSEN_COST)] = 0x007f2c;
    palette.rgb[INK(SENSOR)] = reins_palette_light.rgb[INK(CHOSEN)];
    palette.rgb[INK(SENSOR_WASH)] = reins_palette_light.rgb[INK(CHOSEN_WASH)];
    /* Green is the costs' here, so hulls go without. */
    palette.rgb[INK(SOURCE)] = 0x5e646e;
    palette.rgb[INK(SOURCE_WASH)] = 0xf4f5f7;
  }
  return palette;
}
