/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which characters look the same in 5x8 dots, and which nearly, for unicode.c. With these
 * tables a character that a ROM lacks can be shown as one that it has.
 */
#ifndef TEXTLCD_SHAPE_DATA_H
#define TEXTLCD_SHAPE_DATA_H

#include "unicode.h"

/*
 * Twins: characters that have the same shape. Each entry is three strings of one length, and
 * the characters that stand above one another are twins. A space only fills the place where a
 * string has no such twin.
 */
static const textlcd_wchar_t *const same_shapes[][TEXTLCD_MAX_TWINS] = {
	{
		L"ABCEHIJKMNOPQSTWXYZbÈËÏÄÖÆŸ   ",	/* Latin */
		L"АВСЕНІЈКМ ОРԚЅТԜХҮ ЬЀЁЇӒӦӔ ГПФ",	/* Cyrillic */
		L"ΑΒ ΕΗΙ ΚΜΝΟΡ  Τ ΧΥΖ   Ϊ   ΫΓΠΦ",	/* Greek */
	}, {
		L"acehijopqswxyèëïäöæÿóĸµ",		/* Latin */
		L"асеһіјорԛѕԝхуѐёїӓӧӕӱ к ",		/* Cyrillic */
		L"     ϳο             όκμ",		/* Greek */
	}, {
		L"ΣΔÐ·¯´♥✓✗↵",
		L"∑∆Đ⋅‾΄❤✔✘↲",
		L"  Ɖ∙ˉˊ  ✖⏎",
	}, {
		L"¥£¢°▶◀●■Əə",
		L"￥￡￠˚►◄⬤◼Әә",
		L"    ⏵⏴⏺⬛  ",
	},
};

/* For the rough member of struct lookalikes. */
#define ROUGH true

/*
 * Characters that may be shown as similar ones.
 * @from: the characters. The twins of each have its look-alike too
 * @to: below each character, its look-alike
 * @rough: these are hard to recognise, so when a display has too little room for
 *	   drawn glyphs, the characters in @from get theirs first
 *
 * A character may be in several entries, the best first. The first look-alike that the
 * ROM has is taken. If it has none, the search goes on with the look-alikes of the last.
 */
static const struct lookalikes {
	const textlcd_wchar_t *from;
	const textlcd_wchar_t *to;
	bool rough;
} lookalikes[] = {
	/* ASCII that some ROMs lack */
	{
		L"~{}|`",
		L"˜()Ⅰ'",
	}, {
		L"~\\|",
		L"-/!", ROUGH
	},

	/* Punctuation */
	{
		L"‘’‛′‵ʹʻʼʽ´᾽᾿῾‚ˋ«»‹›〈〉⟨⟩“”„‟″‶ʺ¨˝",
		L"''''''''''''',`<><><><>\"\"\"\"\"\"\"\"\"",
	}, {
		L"‐‑‒–—―−⁃﹘﹣¯¬ー∼˜≈〜⁄∕∗∶∣ˆ∖",
		L"-------------~~~~//*:|^\\",
	}, {
		L"•…․‥･・·˙。｡¸、､「」｢｣¡¿¦‖†‡§¶‣◦●",
		L"·.........,,,[][]!?||++SP>o*",
	},

	/* The Arabic decimal point, thousands separator and percent sign */
	{
		L"\x066b\x066c\x066a",
		L".,%",
	},

	/* Japanese */
	{
		L"『』【】〔〕〖〗〘〙〚〛《》〈〉〝〟゛゜ﾞﾟヮヵヶヰヱ",
		L"「」[][][][][]<><>\"\"\"°\"°ワカケイエ",
	},

	/* Signs */
	{
		L"€£¥¢¤₽₹₴₫°ºª©®™℃℉№±×÷≤≥≠≡√¹²³⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁿˣ₀₁₂₃₄₅₆₇₈₉",
		L"ELYc*PRSdooaCRTCFN+x/<>#=V1230456789+-nx0123456789",
	}, {
		L"⇐⇒⇑⇓⟵⟶⬅➡⬆⬇➔➜",
		L"←→↑↓←→←→↑↓→→",
	}, {
		L"←→↑↓⇤⇥◀▶▲▼◂▸▴▾ⅠⅤⅩ⎺⎻⎼⎽",
		L"<>^v<><>^v<>^vIVX¯--_",
	}, {
		L"↔↕↖↗↘↙↵⏸⏮⏭⏪⏩⏹⏯⚠◆₪",
		L"-|^^vv<\"<><>#>!*S", ROUGH
	}, {
		L"♥♡★☆✓☑✅✗☒❌○◯□☐■▪♪♫♬",
		L"****vvvxxxoOoo##ddd", ROUGH
	},

	/* Latin letters that are not a letter and a mark */
	{
		L"ÆæÐðØøÞþßẞđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſƒȷƏəƆɔƐɛƔɣƁɓƊɗƘƙƳƴ",
		L"AaDdOoPpsSdHhiYykLlLlnNnOoTtsfjEeOoEeYyBbDdKkYy",
	},

	/*
	 * Cyrillic. A small letter is first tried as its capital, and a letter with a hook or
	 * a stroke as the plain letter, since a real Cyrillic letter reads best. Only then
	 * comes a Latin letter or a digit of a similar shape.
	 */
	{
		L"бвгджзийклмнптфцчшщъыьэюя",
		L"БВГДЖЗИЙКЛМНПТФЦЧШЩЪЫЬЭЮЯ",
	}, {
		L"ҐґҒғҖҗҚқҢңӨөүҰұҲҳҶҷҬҭҴҵԤԥҨҩӀӏҺ",
		L"ГгГгЖжКкНнОоуҮуХхЧчТтЦцПпQqIIh",
	}, {
		L"БГЗПУЧШЄбгзпчшє",
		L"6r3nY4WE6r3n4we",
	}, {
		L"ДЖИЛФЦЩЪЫЭЮЯЂЉЊЋЏджилфцщъыэюяђљњћџ",
		L"D*NLFUWbb3URhLHhUg*ulfuwbb3uRhlHhu", ROUGH
	},

	/* Hebrew, by shape */
	{
		L"אוחיןסעש׳״־׃",
		L"XIn'|OyW'\"-:",
	}, {
		L"בגדהזטךכלםמנףפץצקרתװױײ",
		L"2lTnTU7)7ODJ79YyP7n\"\"\"", ROUGH
	},

	/* Greek */
	{
		L"ςϐϑϕϖϱϵ",
		L"sβθφπρε",
	}, {
		L"αβγεηιμνρτυχω",
		L"abyeniuvptuxw",
	}, {
		L"ΔΘΛΞΣΨΩδζθλξπσφψϴ",
		L"DOLXSYOdz8lxnofyO", ROUGH
	},

	/*
	 * Blocks. A partly filled cell of a horizontal bar becomes full or empty, and the
	 * eight heights of a vertical bar become three.
	 */
	{
		L"▌▋▊▉▆▇▓▐",
		L"████████",
	}, {
		L"▏▎▍▕▌▋▊▉█▐",
		L"    ######",
	}, {
		L"▁▂▃▄▅▆▇▀▔░▒▓⠉⣉",
		L"__---##\"\".:#\"=", ROUGH
	},

	/* The straight lines of box drawing. Its corners and joints are in lookalike_ranges. */
	{
		L"─━┄┅┈┉╌╍╴╶╸╺╼╾═│┃┆┇┊┋╎╏╵╷╹╻╽╿║╱╲╳",
		L"--------------=|||||||||||||||/\\X",
	},
};

/*
 * Look-alikes for a run of characters, tried after those above.
 * @first: the first character of the run
 * @last: the last one
 * @to: the look-alike of @first
 * @step: 1 if each further character takes the next look-alike, as ① ② ③ take 1 2 3.
 *	  Where it is left out it is 0, and the whole run takes @to
 */
static const struct lookalike_range {
	u16 first;
	u16 last;
	u16 to;
	u16 step;
} lookalike_ranges[] = {
	{ 0x00a0, 0x00a0, ' ' },	/* no-break space */
	{ 0x1680, 0x1680, ' ' },	/* Ogham space */
	{ 0x2000, 0x200a, ' ' },	/* en quad to hair space */
	{ 0x2028, 0x2029, ' ' },	/* line and paragraph separators */
	{ 0x202f, 0x202f, ' ' },	/* narrow no-break space */
	{ 0x205f, 0x205f, ' ' },	/* mathematical space */
	{ 0x2460, 0x2468, '1', 1 },	/* circled digits */
	{ 0x250c, 0x254b, '+' },	/* box corners and joints */
	{ 0x2552, 0x2570, '+' },	/* the same, double and round */
	{ 0x2596, 0x259f, '#' },	/* quadrants */
	{ 0x2800, 0x2800, ' ' },	/* blank Braille pattern */
	{ 0x3000, 0x3000, ' ' },	/* ideographic space */
	{ 0x3041, 0x3096, 0x30a1, 1 },	/* hiragana as katakana */
	{ 0xff01, 0xff5e, '!', 1 },	/* full-width ASCII */
};

#endif
