//! Functions that send commands.

use panelspec::Verdict;
use panelspec_conformance::start_up;

use crate::support::{ST7789V, assert_says, assert_verdict, check, sent};

#[test]
fn every_style_of_call_gives_the_same_commands() {
    for text in [
        "writecommand(0x11); delay(120); writecommand(0x3A); writedata(0x55);",
        "void writedata(uint8_t d);\n{ writecommand(T_SLPOUT); delay(120); writecommand(T_COLMOD); writedata(0x55); }",
        "int f(struct d *dsi) { int ret = mipi_dsi_dcs_exit_sleep_mode(dsi); if (ret < 0) return ret;
         usleep_range(120000, 130000); mipi_dsi_dcs_write_seq(dsi, MIPI_DCS_SET_PIXEL_FORMAT, 0x55); return 0; }",
        "void f(void) { mipi_dsi_dcs_exit_sleep_mode_multi(&c); mipi_dsi_msleep(&c, 120);
         mipi_dsi_dcs_set_pixel_format_multi(&c, MIPI_DCS_PIXEL_FMT_16BIT << 4 | 5); }",
        "void f() { CHECK(esp_lcd_panel_io_tx_param(io, LCD_CMD_SLPOUT, NULL, 0), \"no\"); vTaskDelay(pdMS_TO_TICKS(120));
         esp_lcd_panel_io_tx_param(io, 0x3A, (uint8_t[]){0x55}, 1); }",
        "#define PUT(dsi, seq...) do { const u8 d[] = {seq}; mipi_dsi_dcs_write_buffer(dsi, d, ARRAY_SIZE(d)); } while (0)
         void f() { PUT(p->dsi, 0x11); msleep(120); PUT(p->dsi, 0x3A, 0x55); }",
        "#define LCD_WRITE_CMD(x) { DC = 0; spi(x); }\nvoid f() { LCD_WRITE_CMD(0x11); Delay_ms(120); LCD_WR_REG(0x3A); LCD_WR_DATA8(0x55); }",
        "static void one(u8 c, u8 v) { writecommand(c); writedata(v); }
         void f() { u8 v = 0x50; v |= 5; writecommand(0x11); if (0) delay(1); else delay(120); one(0x3A, v); }",
        "u8 init[] = {1, 0x3A, 1, 0x55};\nvoid T::begin() { sendCommand(0x11); delay(120); displayInit(init); }",
        "u8 init[] = {2, 0x11, 0x80, 120, 0x3A, 1, 0x55};
         void begin() { bus->begin(); const u8 *p = init; while (n--) { sendCommand(*p, p + 2, p[1]); p += 2; } }",
        "#define write_reg(par, ...) par->write(par, COUNT(__VA_ARGS__), __VA_ARGS__)
         void f() { write_reg(par, 0x11); mdelay(120); write_reg(par, 0x3A, 0x55); }",
        "void put(void *p, u8 *data, int len) { mipi_dsi_dcs_write_buffer(dsi, data, len); }
         void f() { u8 a[] = {0x11}, b[] = {0x3A, 0x55}; put(p, a, sizeof(a)); msleep(120); put(p, b, ARRAY_SIZE(b)); }",
"#if defined(MY_BOARD) && MY_DRIVER\nwritecommand(0x11); delay(120); writecommand(0x3A); writedata(0x55);\n#endif",
    ] {
        assert_eq!(sent(ST7789V, text), "11, 120 ms, 3A 55", "{text}");
        assert_verdict(&check(ST7789V, text), Verdict::Pass);
    }
}

#[test]
fn an_undefined_macro_is_the_command_that_it_ends_in_and_nothing_else() {
    let named = check(ST7789V, "writecommand(MY_INVON);");
    assert_verdict(&named, Verdict::Pass);
    assert!(named.to_text().contains("the command that it ends in: `MY_INVON`"));
    for (text, expected) in [
        ("writecommand(0x21); writecommand(MYINVON);", "it is `MYINVON`"),
        ("writecommand(0x36); writedata(MY_INVON);", "it is `MY_INVON`"),
        ("writecommand(0x11); delay(LONG); writecommand(0x29);", "an unknown time after SLPOUT"),
        ("writecommand(0x11); vTaskDelay(12); writecommand(0x29);", "an unknown time"),
        ("writecommand(0x11); rest(12); writecommand(0x29);", "`rest`: this call may send or wait"),
        ("writecommand(0x21); spi_out(0x2A);", "`spi_out`: this call may send"),
        ("writecommand(0xB2); for (i = 0; i < 5; i++) writedata(0x0C);", "PORCTRL is not known"),
        ("writecommand(0x21);\n#include \"more.h\"\nwritecommand(0x20);", "`more.h`"),
    ] {
        let report = check(ST7789V, text);
        assert_says(&report, Verdict::Unknown, expected);
        assert_eq!(report.count(Verdict::Fail), 0, "{}", report.to_text());
    }
}

#[test]
fn every_branch_is_judged() {
    for text in [
        "if (a) writecommand(0x21); else BAD;",
        "if (a) { if (b) writecommand(0x21); else if (c) BAD; } else writecommand(0x20);",
        "switch (a) { case 1: case 2: writecommand(0x21); break; default: BAD; }",
        "if (a) { BAD; return; } writecommand(0x21);",
    ] {
        let with = |call| check(ST7789V, &format!("void f() {{ {} }}", text.replace("BAD", call)));
        assert_says(&with("writecommand(0x2A)"), Verdict::Fail, "CASET takes 4");
        assert_verdict(&with("writecommand(0x13)"), Verdict::Pass);
    }
    let either = "void f() { writecommand(0x36); if (a) writedata(0); else writedata(8); }";
    assert_verdict(&check(ST7789V, either), Verdict::Pass);
    let hidden = "writecommand(0x21);\n#ifdef OTHER\nwritecommand(0x2A);\n#endif";
    assert_says(&check(ST7789V, hidden), Verdict::Warn, "`OTHER` (line 2) may select a command");
}

#[test]
fn the_reset_pin_is_followed() {
    for pulse in [
        "digitalWrite(TFT_RST, HIGH); digitalWrite(TFT_RST, LOW); delay(1); digitalWrite(TFT_RST, HIGH);",
        "gpiod_set_value(p->reset, 1); udelay(20); gpiod_set_value(p->reset, 0);",
        "gpiod_set_value(p->reset, 0); udelay(20); gpiod_set_value(p->reset, 1);",
    ] {
        let after = |time| check(ST7789V, &format!("{pulse} delay({time}); writecommand(0x11);"));
        assert_verdict(&after(120), Verdict::Pass);
        assert_says(&after(119), Verdict::Fail, "120 ms");
    }
}

#[test]
fn several_sequences_are_each_judged_or_chosen() {
    let text = "u8 font[] = {0x7E, 0x81, 0xA5, 0x81};
        u8 good_init[] = {2, 0x11, 0x80, 5, 0x29, 0};
        void off() { writecommand(0x10); writecommand(0x28); }";
    let code = start_up::read(ST7789V, text.as_bytes()).unwrap();
    assert_eq!(Vec::from_iter(code.names()), ["good_init", "off"]);
    let all = start_up::check(ST7789V, &code).unwrap();
    assert_says(&all, Verdict::Fail, "after SLPIN");
    assert!(all.skipped.iter().any(|fact| fact.name == "`font`"));
    let one = start_up::check(ST7789V, &code.clone().choose("good_init").unwrap()).unwrap();
    assert_verdict(&one, Verdict::Pass);
    assert!(code.choose("of").unwrap_err().to_string().contains("did you mean `off`?"));
}

#[test]
fn calls_that_multiply_are_refused() {
    let mut text = "void f0() { x = 1; }\n".to_owned();
    for level in 1..30 {
        let inner = format!("f{}({});", level - 1, "a + ".repeat(200) + "a");
        text += &format!("void f{level}() {{ {inner} {inner} }}\n");
    }
    assert!(sent(ST7789V, text).contains("takes more than 4000000 tokens"));
}
