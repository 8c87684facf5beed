/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controllers' built-in character sets, their ROMs, for rom.c. A chart has a
 * string for each 16 codes, so chart[0x4][0x1] is what code 0x41 shows. Codes below
 * 0x10 are not in the ROM. A space at any code but 0x20 means that the code is
 * blank, repeats another, or shows a shape that has no character below U+10000.
 *
 * The facts come from comparing the tables of RPLCD, LCDproc, Marlin, luma.lcd,
 * luma.oled, LiquidCrystal_I2C_UTF8, LiquidCrystalRus and kirbox.ru. Where they
 * differ, the dot patterns of luma.lcd, luma.oled and vrEmuLcd decide. ST7036-0A
 * is from the charts in Sitronix's sheet and Electronic Assembly's DOG-M sheet.
 * KS0073 is from those in the DIP204's and US2066's sheets, with LCDproc's and
 * Smdn.Devices.US2066's tables. US2066-C is from the US2066's sheet and Smdn's tables.
 */
#ifndef TEXTLCD_ROM_DATA_H
#define TEXTLCD_ROM_DATA_H

#include "charset.h"
#include "unicode.h"

static const textlcd_wchar_t *const a00_chart[16] = {
	[0x1] = L"                ",
	[0x2] = L" !\"#$%&'()*+,-./",
	[0x3] = L"0123456789:;<=>?",
	[0x4] = L"@ABCDEFGHIJKLMNO",
	[0x5] = L"PQRSTUVWXYZ[¥]^_",
	[0x6] = L"`abcdefghijklmno",
	[0x7] = L"pqrstuvwxyz{|}→←",
	[0x8] = L"                ",
	[0x9] = L"                ",
	[0xa] = L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
	[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
	[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
	[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
	[0xe] = L"αäβεμσρ √  ˣ¢£ñö",
	[0xf] = L"  θ∞ΩüΣπ  千万円÷ █",
};

static const textlcd_wchar_t *const a02_chart[16] = {
	[0x1] = L"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
	[0x2] = L" !\"#$%&'()*+,-./",
	[0x3] = L"0123456789:;<=>?",
	[0x4] = L"@ABCDEFGHIJKLMNO",
	[0x5] = L"PQRSTUVWXYZ[\\]^_",
	[0x6] = L"`abcdefghijklmno",
	[0x7] = L"pqrstuvwxyz{|}~⌂",
	[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
	[0x9] = L"α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩",
	[0xa] = L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
	[0xb] = L"°±²³₧µ¶·ω¹º»¼½¾¿",
	[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
	[0xd] = L"ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß",
	[0xe] = L"àáâãäåæçèéêëìíîï",
	[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
};

static const textlcd_wchar_t *const st7066_0b_chart[16] = {
	[0x1] = L"±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³",
	[0x2] = L" !\"#$%&'()*+,-./",
	[0x3] = L"0123456789:;<=>?",
	[0x4] = L"@ABCDEFGHIJKLMNO",
	[0x5] = L"PQRSTUVWXYZ[\\]^_",
	[0x6] = L"`abcdefghijklmno",
	[0x7] = L"pqrstuvwxyz{|}~∆",
	[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
	[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
	[0xa] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
	[0xb] = L"˙¨°ˋ´½¼×÷≤≥«»≠√¯",
	[0xc] = L"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
	[0xd] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
	[0xe] = L"βγδεζηθικλμνξπρσ",
	[0xf] = L"τυχψω▼▶◀ ↤ ⇥▯▬  ",
};

static const textlcd_wchar_t *const cyrillic_chart[16] = {
	[0x1] = L"                ",
	[0x2] = L" !\"#$%&'()*+,-./",
	[0x3] = L"0123456789:;<=>?",
	[0x4] = L"@ABCDEFGHIJKLMNO",
	[0x5] = L"PQRSTUVWXYZ[¢]^_",
	[0x6] = L"`abcdefghijklmno",
	[0x7] = L"pqrstuvwxyz   ↵ ",
	[0x8] = L"                ",
	[0x9] = L"                ",
	[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
	[0xb] = L"ЮЯбвгёжзийклмнпт",
	[0xc] = L"чшъыьэюя«»„”№¿ƒ£",
	[0xd] = L"     × ⅠⅡ↑↓⇤⇥  ·",
	[0xe] = L"ДЦЩдфцщ´¨˜éçĳ ◌○",
	[0xf] = L"¼⅓½¾         §¶█",
};

/* The ST7036-0A and the US2066's ROM C differ only in their last line, which swaps ≤ and ≥. */
#define ST7036_0A_UP_TO_0XEF \
	[0x1] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα", \
	[0x2] = L" !\"#$%&'()*+,-./", \
	[0x3] = L"0123456789:;<=>?", \
	[0x4] = L"@ABCDEFGHIJKLMNO", \
	[0x5] = L"PQRSTUVWXYZ[¥]^_", \
	[0x6] = L"`abcdefghijklmno", \
	[0x7] = L"pqrstuvwxyz{|}→←", \
	[0x8] = L"ÇüéâäàåçêëèïîìÄÅ", \
	[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿", \
	[0xa] = L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ", \
	[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ", \
	[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ", \
	[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ", \
	[0xe] = L"áíóú¢£ ₧ƒ¡ÃãÕõØø"

static const textlcd_wchar_t *const st7036_0a_chart[16] = {
	ST7036_0A_UP_TO_0XEF,
	[0xf] = L"˙¨°ˋ´½¼×÷≤≥«»≠√¯",
};

static const textlcd_wchar_t *const us2066_c_chart[16] = {
	ST7036_0A_UP_TO_0XEF,
	[0xf] = L"˙¨°ˋ´½¼×÷≥≤«»≠√¯",
};

/* The US2066's ROM A has the same character at every code. */
static const textlcd_wchar_t *const ks0073_chart[16] = {
	[0x1] = L"▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ ",
	[0x2] = L" !\"#¤%&'()*+,-./",
	[0x3] = L"0123456789:;<=>?",
	[0x4] = L"¡ABCDEFGHIJKLMNO",
	[0x5] = L"PQRSTUVWXYZÄÖÑÜ§",
	[0x6] = L"¿abcdefghijklmno",
	[0x7] = L"pqrstuvwxyzäöñüà",
	[0x8] = L"°¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤μ",
	[0x9] = L"♪♫ ♥    “”  αεδ∞",
	[0xa] = L"@£$¥èéùìòÇ Øø Åå",
	[0xb] = L"⌂¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
	[0xc] = L"ΓΛΠΥ_ÈÊêçğŞşİı~ ",
	[0xd] = L"     ƒ█▉▋▍▏₧□·↑→",
	[0xe] = L"↓←ÁÍÓÚÝáíóúýÔôŮů",
	[0xf] = L"ČĚŘŠŽčěřšž[\\]{¦}",
};

static const textlcd_wchar_t *const *const charts[TEXTLCD_ROM_COUNT] = {
	[TEXTLCD_ROM_A00] = a00_chart,
	[TEXTLCD_ROM_A02] = a02_chart,
	[TEXTLCD_ROM_ST7066_0B] = st7066_0b_chart,
	[TEXTLCD_ROM_CYRILLIC] = cyrillic_chart,
	[TEXTLCD_ROM_ST7036_0A] = st7036_0a_chart,
	[TEXTLCD_ROM_US2066_A] = ks0073_chart,
	[TEXTLCD_ROM_KS0073] = ks0073_chart,
	[TEXTLCD_ROM_US2066_C] = us2066_c_chart,
};

/* The ROMs' characters above U+FFFF, which the kernel's wide strings cannot hold. */
static const struct {
	u32 ch;
	u8 rom;
	u8 code;
} pictographs[] = {
	{ 0x1f514, TEXTLCD_ROM_A02, 0x98 },		/* bell */
	{ 0x1f514, TEXTLCD_ROM_CYRILLIC, 0xed },
	{ 0x1f514, TEXTLCD_ROM_US2066_A, 0x92 },
	{ 0x1f514, TEXTLCD_ROM_KS0073, 0x92 },
	{ 0x1f182, TEXTLCD_ROM_ST7066_0B, 0xfe },	/* S in reverse video */
	{ 0x1f17f, TEXTLCD_ROM_ST7066_0B, 0xff },	/* P in reverse video */
};

#define ST7036_0A_STAND_INS {	\
	L"゜·",			\
	L"ﾟ･",			\
}

#define KS0073_STAND_INS {	\
	L"βψ|⁰⏪⏩▊▌▎",	\
	L"ßΨ¦°«»▉▋▏",		\
}

/*
 * Characters that a ROM lacks, each above one of its own that looks the same.
 * A02 has Ф where Latin-1 has Ø, but with an upright stem, so it cannot stand in for Ø.
 */
static const struct textlcd_map stand_ins[TEXTLCD_ROM_COUNT] = {
	[TEXTLCD_ROM_A00] = {
		L"ßΘϴⱠﾟ゜·",
		L"βθθ£°°･",
	},
	[TEXTLCD_ROM_A02] = {
		L"’βθ♫‖",
		L"'ßΘ♬⏸",
	},
	[TEXTLCD_ROM_ST7066_0B] = {
		L"‘’ß⌂•◿⎧⎩⎫⎭⇤↦☐━",
		L"`'β∆·Δ⎛⎝⎞⎠↤⇥▯▬",
	},
	[TEXTLCD_ROM_CYRILLIC] = { L"", L"" },
	[TEXTLCD_ROM_ST7036_0A] = ST7036_0A_STAND_INS,
	[TEXTLCD_ROM_US2066_A] = KS0073_STAND_INS,
	[TEXTLCD_ROM_KS0073] = KS0073_STAND_INS,
	[TEXTLCD_ROM_US2066_C] = ST7036_0A_STAND_INS,
};

/* Kana as they are usually typed, and the half-width forms in A00's chart. */
static const struct textlcd_map full_width_kana = {
	L"。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛",
	L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ",
};

#endif
