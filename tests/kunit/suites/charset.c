// SPDX-License-Identifier: GPL-2.0-only
/* The driver's ROM tables and font, against the models' ROMs and against Unicode. */

#include <linux/bitrev.h>

#include "../rig/cells.h"

#define SLOTS		8
#define WIDTH		40
#define FIRST_CODE	0x10
#define FIRST_LETTER	0xc0
#define LETTERS		192
#define ROW		64
#define COMBINING	0x0300
#define EIGHT_SHAPES	"\uf000\1\2\3\4\5\6\7"

/* From U+00C0: the letter, and its combining mark's place after U+0300, from '0'. */
static const char bases[][ROW + 1] = {
	"AAAAAAACEEEEIIIIDNOOOOO*OUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkKLlLlLlL",
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
};

static const char marks[][ROW + 1] = {
	"01238:-W01280128-301238--01281--01238:-W01280128-301238--01281-8",
	"4466XX112277<<<<--446677XX<<226677WW22--334466XX7---22WW-11WW<<-",
	"---11WW<<---4466;;--11WW<<1122WW<<WW<<--334466::;;XX222281177<<-",
};

static const struct rom_case {
	const char *name;
	const struct rig_module *module;
	const u16 *unused;	/* the model has these, and the driver does not count on them */
} roms[] = {
	{ "A00", A00(40, 2), L"£" },
	{ "A02", A02(40, 2), L"⏫⏬↲♬Θ‖" },
	{ "Cyrillic", CYRILLIC(40, 2), L"█" },
};

KUNIT_ARRAY_PARAM_DESC(roms, roms, name);

static bool is_among(const u16 *list, u32 unicode)
{
	while (*list && *list != unicode)
		list++;

	return *list;
}

/* Show @count characters from the top left, and wait for them. */
static void show(struct screen *screen, const u16 *characters, unsigned int count)
{
	char text[4 * WIDTH] = "\f", *end = text + 1;

	while (count--)
		end = put_utf8(end, *characters++);
	screen_print(screen, text);
	screen_sync(screen);
}

/* The cells of those codes that the model knows, and that the driver should. */
static struct model_cell *read_rom(struct screen *screen, unsigned int *count)
{
	struct model_cell *rom = kunit_kcalloc(screen->test, 256, sizeof(*rom), GFP_KERNEL);
	const struct rom_case *c = screen->test->param_value;
	unsigned int code, i;
	u16 row[16];

	KUNIT_ASSERT_NOT_NULL(screen->test, rom);
	*count = 0;
	for (code = FIRST_CODE; code < 256; code += ARRAY_SIZE(row)) {
		for (i = 0; i < ARRAY_SIZE(row); i++)
			row[i] = 0xf000 + (code + i == '\033' ? ' ' : code + i);
		show(screen, row, ARRAY_SIZE(row));
		for (i = 0; i < ARRAY_SIZE(row); i++) {
			rom[*count] = screen_cell(screen, i, 0);
			KUNIT_EXPECT_EQ(screen->test, rom[*count].code, row[i] & 0xff);
			*count += rom[*count].unicode != MODEL_UNKNOWN &&
				  !is_among(c->unused, rom[*count].unicode);
		}
	}
	KUNIT_ASSERT_GT(screen->test, *count, 128);

	return rom;
}

/* What the ROM has comes from it. */
static void expect_rom(struct screen *screen, const struct model_cell *rom, unsigned int count)
{
	struct kunit *test = screen->test;
	unsigned int at, len, i;
	u16 row[WIDTH];

	for (at = 0; at < count; at += len) {
		len = min(count - at, WIDTH);
		for (i = 0; i < len; i++)
			row[i] = rom[at + i].unicode;
		show(screen, row, len);
		for (i = 0; i < len; i++)
			KUNIT_EXPECT_EQ(test, screen_cell(screen, i, 0).unicode, row[i]);
	}
}

static void draw(u8 (*frame)[WIDTH], unsigned int x, unsigned int y, u64 dots)
{
	unsigned int row;

	for (row = 0; row < 8; row++)
		frame[8 * y + row][x] = bitrev8(dots >> (56 - 8 * row));
}

/*
 * With CGRAM full, a drawn shape becomes the character that is nearest in the
 * driver's font. So a shape of the model's finds any that is filed wrongly there.
 */
static void expect_font(struct screen *screen, const struct model_cell *rom, unsigned int count)
{
	/* The two fonts give these different forms, and each is nearer to another. */
	static const u16 unlike[] = L"3@ADSЛУбвлэя№";
	/* The driver's has no katakana, and puts accented letters together when they are wanted. */
	static const u16 absent[] = L"ｱàä";
	unsigned int at, len, i, compared = 0;
	struct kunit *test = screen->test;
	u8 frame[16][WIDTH] = {};
	u64 unknown;

	show(screen, L"\xf080\xf098\xf0b4", 3);
	for (i = 0; screen_cell(screen, i, 0).unicode != MODEL_UNKNOWN; i++)
		KUNIT_ASSERT_LT(test, i, 2);
	unknown = screen_shape(screen, i, 0);

	screen_set_depth(screen, 1);
	for (i = 0; i < SLOTS; i++)
		draw(frame, i, 0, blob(i));

	for (at = 0; at < count; at += len) {
		len = min(count - at, WIDTH);
		for (i = 0; i < len; i++)
			draw(frame, i, 1, cell_shape(&rom[at + i]) << 3);
		screen_write(screen, frame, sizeof(frame), 0);
		screen_sync(screen);
		for (i = 0; i < len; i++) {
			if (cell_shape(&rom[at + i]) == unknown ||
			    is_among(unlike, rom[at + i].unicode) ||
			    is_among(absent, rom[at + i].unicode))
				continue;
			KUNIT_EXPECT_EQ(test, screen_cell(screen, i, 1).unicode,
					rom[at + i].unicode);
			compared++;
		}
	}
	KUNIT_EXPECT_GT(test, compared, 90);
}

/* Each is from the ROM if that has the letter itself, or else has a shape of its own. */
static void expect_latin_letters(struct screen *screen)
{
	struct kunit *test = screen->test;
	u64 *shapes = kunit_kcalloc(test, LETTERS, sizeof(*shapes), GFP_KERNEL);
	unsigned int at, i, j;
	u16 row[SLOTS];
	u32 shown;

	for (at = 0; at < LETTERS; at += SLOTS) {
		for (i = 0; i < SLOTS; i++)
			row[i] = FIRST_LETTER + at + i;
		show(screen, row, SLOTS);
		for (i = 0; i < SLOTS; i++) {
			shown = screen_cell(screen, i, 0).unicode;
			if (is_among(L"ĐĸËë", row[i]))
				KUNIT_EXPECT_TRUE(test, !shown || is_among(L"ÐкËëЁё", shown));
			else if (shown)
				KUNIT_EXPECT_EQ(test, shown, row[i]);
			else
				shapes[at + i] = screen_shape(screen, i, 0);
		}
	}

	for (i = 0; i < LETTERS; i++)
		for (j = 0; shapes[i] && j < i; j++)
			KUNIT_EXPECT_NE_MSG(test, shapes[i], shapes[j], "U+%04X and U+%04X",
					    FIRST_LETTER + i, FIRST_LETTER + j);
}

static void the_tables_agree_with_the_models(struct kunit *test)
{
	const struct rom_case *c = test->param_value;
	struct screen *screen = screen_start(test, c->module);
	unsigned int count;
	struct model_cell *rom = read_rom(screen, &count);

	expect_rom(screen, rom, count);
	expect_font(screen, rom, count);
	expect_latin_letters(screen);
}

static void a_combining_mark_makes_the_same_letter(struct kunit *test)
{
	struct screen *screen = screen_start(test, CYRILLIC(40, 2));
	unsigned int i, x, count = 0;
	u16 row[3 * SLOTS];

	for (i = 0; i < LETTERS; i++) {
		if (marks[i / ROW][i % ROW] != '-') {
			row[count++] = FIRST_LETTER + i;
			row[count++] = bases[i / ROW][i % ROW];
			row[count++] = COMBINING + marks[i / ROW][i % ROW] - '0';
		}
		if (count < ARRAY_SIZE(row) && i < LETTERS - 1)
			continue;

		show(screen, row, count);
		for (x = 0; x < count / 3; x++) {
			KUNIT_EXPECT_NE(test, screen_cell(screen, 2 * x + 1, 0).unicode, '?');
			KUNIT_EXPECT_EQ_MSG(test, screen_shape(screen, 2 * x + 1, 0),
					    screen_shape(screen, 2 * x, 0), "U+%04X", row[3 * x]);
		}
		count = 0;
	}
}

static void fill_cgram(struct screen *screen)
{
	char text[32];
	unsigned int i;

	for (i = 0; i < SLOTS; i++) {
		sprintf(text, ESC "LG%u%016llx;", i, blob(i));
		screen_print(screen, text);
	}
}

static void without_a_slot_a_letter_loses_only_its_accent(struct kunit *test)
{
	struct screen *screen = screen_start(test, A00(40, 2));
	char text[3 * WIDTH], *end;
	unsigned int at, i;
	u32 shown;

	fill_cgram(screen);
	for (at = 0; at < LETTERS; at += 32) {
		end = text + sprintf(text, "\f" EIGHT_SHAPES "\n");
		for (i = 0; i < 32; i++)
			end = put_utf8(end, FIRST_LETTER + at + i);
		screen_print(screen, text);
		screen_sync(screen);
		for (i = 0; i < 32; i++) {
			shown = screen_cell(screen, i, 1).unicode;
			if (!is_among(L"äñö÷ü", FIRST_LETTER + at + i))
				KUNIT_EXPECT_EQ(test, shown, bases[at / ROW][at % ROW + i]);
		}
	}
}

static void slots_go_to_what_has_no_stand_in(struct kunit *test)
{
	struct screen *screen = screen_start(test, A00(20, 2));

	screen_print(screen, "Łódź São Ça être");
	screen_expect_text(screen, "##d# S#o #a #tre|");
	screen_print(screen, "\fàáâãåçèéêëì");
	screen_expect_text(screen, "########eei|");
	screen_print(screen, "\fàáâãåçèé\n€\\~");
	screen_expect_text(screen, "#####cee|###");

	/* A Russian letter has its capital, or the slot of its base, but never a likeness. */
	screen_print(screen, "\fвкмнт\nиЖПЛДЯЮБЦй");
	screen_expect_text(screen, "BKMHT|########?#");
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 9, 1), screen_shape(screen, 0, 1));
}

static void blocks_have_their_heights_and_widths(struct kunit *test)
{
	static const u8 columns[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };
	struct screen *screen = screen_start(test, &wh1602a_8_wires);
	unsigned int i;

	show(screen, L"▁▂▃▄▅▆▇█", 8);
	for (i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, screen_shape(screen, i, 0),
				0x1f1f1f1f1f1f1f1fULL >> 8 * (7 - i));

	show(screen, L"▏▎▍▌▋▊▉█", 8);
	for (i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, screen_shape(screen, i, 0),
				0x0101010101010101ULL * columns[i]);

	screen_print(screen, "\f▂▄▆ ▎▌ ♥ ℃");
	screen_expect_text(screen, "### ## # #|");
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 7, 0), 0x000a1f1f0e040000);

	/* The ninth is the nearest of the eight. */
	screen_print(screen, "\f▏▍▌▊█▂▄▅▇");
	screen_expect_text(screen, "#########|");
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 8, 0), screen_shape(screen, 4, 0));
}

static void bars_round_so_that_signs_keep_their_slots(struct kunit *test)
{
	struct screen *screen = screen_start(test, &wh1602a_8_wires);
	int x, rows;

	screen_print(screen, "▁▂▃▄▅▆▇█▇▆▅▄▃▂▁\n▶ 1:23 ◀ 21°C");
	screen_expect_text(screen, "###############|# 1:23 # 21#C");
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 0, 1), 0x080c0e0f0e0c0800);
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 7, 1), 0x02060e1e0e060200);
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 11, 1), 0x0c12120c00000000);
	for (x = 0; x < 15; x++) {
		rows = DIV_ROUND_UP(fls64(screen_shape(screen, x, 0)), 8);
		KUNIT_EXPECT_LE_MSG(test, abs(rows - (8 - abs(x - 7))), 1, "bar %d", x);
	}

	screen_print(screen, "\f▁▂▃▄▅▆▇█≠∞");
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 8, 0), 0x01021f041f081000);
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 9, 0), 0x00000a15150a0000);
}

static void without_a_slot_a_sign_says_nothing_false(struct kunit *test)
{
	static const char * const scripts[][2] = {
		{ "▶◀≠∞≤×→\n" EIGHT_SHAPES, "><?\??*?|########" },
		{ "=\u0338 ≮ <\u0338 10⁴ 10²\n" EIGHT_SHAPES, "? ? ? 10? 10?|########" },
		{ "▁█┌│.\n" EIGHT_SHAPES, " #+?.|########" },
	};
	struct screen *screen = screen_start(test, &wh1602a_8_wires);

	fill_cgram(screen);
	screen_expect_scripts(screen, scripts, ARRAY_SIZE(scripts));
	KUNIT_EXPECT_EQ(test, screen_cell(screen, 1, 0).unicode, '#');
}

static void kana_greek_and_vietnamese_show(struct kunit *test)
{
	static const char * const scripts[][2] = {
		{ "ガラス ひらがな\nカ\u3099ｶﾞ",
		  "ｶﾞﾗｽ ﾋﾗｶﾞﾅ|ｶﾞｶﾞ" },
		{ "。「」、・ー\n千万円漢 שלום",
		  "｡｢｣､･ｰ|千万円? \?\?\?\?" },
		{ "Καλημέρα κόσμε\nΨυχή", "Kα##μ#ρα ##σμε|####" },
		{ "ơư ệ e\u0323\u0302 e\u0302\u0323 ê", "## # # # #|" },
	};
	struct screen *screen = screen_start(test, A00(16, 2));

	screen_expect_scripts(screen, scripts, ARRAY_SIZE(scripts));
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 3, 0), 0x040a0e111f100e04);
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 5, 0), 0x040a0e111f100e04);
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 7, 0), 0x040a0e111f100e04);
}

static struct kunit_case charset_cases[] = {
	RIG_CASE(the_tables_agree_with_the_models, roms),
	KUNIT_CASE(a_combining_mark_makes_the_same_letter),
	KUNIT_CASE(without_a_slot_a_letter_loses_only_its_accent),
	KUNIT_CASE(slots_go_to_what_has_no_stand_in),
	KUNIT_CASE(blocks_have_their_heights_and_widths),
	KUNIT_CASE(bars_round_so_that_signs_keep_their_slots),
	KUNIT_CASE(without_a_slot_a_sign_says_nothing_false),
	KUNIT_CASE(kana_greek_and_vietnamese_show),
	{ }
};

static struct kunit_suite charset_suite = { .name = "text_charset", .test_cases = charset_cases };
kunit_test_suite(charset_suite);
