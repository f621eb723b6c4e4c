//! Each C header builds without a warning, and a program that uses it agrees with the Rust.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use panelspec::{a025bn02, a025cn05, a050ftt04};
use panelspec_core::tables::{Access, Row};
use panelspec_core::{Dimension, Panel, Quantity, Ratio, Unit};

use crate::support::{panelspec, root};
use crate::{AWKWARD, snapshot};

/// C expressions, each with the value that the Rust gives.
type Claims = Vec<(String, i64)>;

#[track_caller]
fn run(header: &Path, claims: &Claims) {
    let mut program = format!(
        "#include {header:?}\n#include {header:?}\n#include <stdio.h>\nint main(void) {{\n"
    );
    for (expression, _) in claims {
        writeln!(program, "printf(\"%lld\\n\", (long long)({expression}));").unwrap();
    }
    let folder = tempfile::tempdir().unwrap();
    let (source, binary) = (folder.path().join("main.c"), folder.path().join("main"));
    fs::write(&source, program + "return 0;\n}\n").unwrap();
    let flags = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-o"];
    let built =
        Command::new("gcc").args(flags).arg(&binary).arg(&source).output().expect("gcc runs");
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    let printed = String::from_utf8(Command::new(binary).output().unwrap().stdout).unwrap();
    assert_eq!(printed.lines().count(), claims.len());
    for ((expression, expected), line) in claims.iter().zip(printed.lines()) {
        assert_eq!(line, expected.to_string(), "{expression}");
    }
}

fn upper(name: &str) -> String {
    name.to_uppercase().replace(|char: char| !char.is_ascii_alphanumeric(), "_")
}

fn registers(panel: &Panel, claims: &mut Claims) -> Option<()> {
    let (model, serial) = (panel.model, panel.serial?);
    let mut claim = |expression: String, value: u32| {
        claims.push((format!("{model}_{expression}"), value.into()))
    };
    for register in serial.registers {
        let (name, address, reset) = (upper(register.name), register.address, register.reset);
        let word = serial.frame.write_word(address, reset)?;
        let sent = match register.unknown_bits != 0 {
            true => reset.to_string(),
            false => format!("{model}_{name}_RESET"),
        };
        claim(format!("WORD({model}_{name}_ADDRESS, {sent})"), word);
        claim(format!("READ_WORD({model}_{name}_ADDRESS)"), serial.frame.read_word(address)?);
        claim(format!("WORD_ADDRESS({word})"), address);
        claim(format!("WORD_VALUE({word})"), reset);
        claim(format!("{name}_WRITABLE"), register.writable_bits());
        for field in register.fields {
            let name = format!("{name}_{}", upper(field.name));
            claim(format!("{name}_MASK"), field.mask());
            if register.unknown_bits & field.mask() == 0 {
                claim(format!("{name}_RESET"), field.reset);
            }
            for code in [0, 1, field.max_code() / 3, field.max_code()] {
                let value = field.set(reset, code)?;
                claim(format!("{name}_GET({value})"), code);
                if field.access == Access::ReadWrite {
                    claim(format!("{name}_SET({reset}, {code})"), value);
                }
            }
        }
    }
    Some(())
}

fn commands(panel: &Panel, claims: &mut Claims) {
    let model = upper(panel.model);
    for command in panel.commands.iter().flat_map(|commands| commands.rows) {
        let name = upper(command.name);
        claims.push((format!("{model}_CMD_{name}"), command.opcode.into()));
        claims.push((format!("{model}_CMD_{name}_BYTES"), command.most_bytes() as i64));
        for parameter in command.params {
            for field in parameter.fields() {
                let name = format!("{model}_{name}_{}", upper(field.name));
                claims.push((format!("{name}_OFFSET"), parameter.offset.into()));
                claims.push((format!("{name}_SET(0, {})", field.max_code()), field.mask().into()));
            }
        }
    }
}

#[test]
#[ignore = "needs gcc"]
fn a_controller_has_its_commands_waits_and_sequences() {
    let folder = tempfile::tempdir().unwrap();
    let spec = root().join("docs/examples/controller/kc128.yaml");
    panelspec_codegen::generate([spec.with_file_name("km18.yaml")])
        .unwrap()
        .write(folder.path())
        .unwrap();
    // Each step adds to a sum: an opcode and its first parameter, a level, or microseconds.
    let header = folder.path().join("sum.h");
    let steps = "#include \"include/kc128.h\"
#include \"include/km18.h\"
#define SEND(opcode, bytes, count) + opcode + (count ? (unsigned char)bytes[0] : 0)
#define PIN(name, level) + level
#define WAIT(count, unit) + count\n";
    fs::write(&header, steps).unwrap();
    let sent = 0xEF + 0x03 + 0x11 + 0x3A + 0x05 + 0x29;
    let mut claims = vec![
        ("0 KC128_SEQUENCE_START(SEND, PIN, WAIT)".into(), sent + 2 + 20_020),
        ("KC128_WAIT_SWRESET_TO_SLPOUT_WHILE_AWAKE_MIN_US".into(), 120_000),
        ("KC128_SPI_TWC_MIN_NS".into(), 50),
        ("KC128_CASET_XE_RESET".into(), 0x83),
        ("KM18_REQUIRED_MADCTL_BGR".into(), 1),
        ("KM18_REQUIRED_CMD_SLPOUT".into(), 0x11),
        ("KC128_BANK_KEY_AT_0".into(), 0x5A),
        ("KC128_DISP_SHOW_SET(KC128_CMD_DISP, 1)".into(), 0x29),
    ];
    commands(panelspec_codegen::Spec::read(&spec).unwrap().panel(), &mut claims);
    run(&header, &claims);
}

/// Claims that the macro of each constant end of `row` is that end, in whichever unit it has.
fn limits(name: &str, row: &Row, header: &str, claims: &mut Claims) {
    let units = [
        ("HZ", Unit::Hertz, 1),
        ("MILLIHZ", Unit::Hertz, 1_000),
        ("NS", Unit::Nanosecond, 1),
        ("PS", Unit::Picosecond, 1),
        ("CLK", Unit::Clock, 1),
        ("HALF_CLK", Unit::Clock, 2),
        ("LINES", Unit::Line, 1),
        ("HALF_LINES", Unit::Line, 2),
    ];
    for (column, bound) in
        [("MIN", row.limits.min), ("TYP", row.limits.typ), ("MAX", row.limits.max)]
    {
        let firmness = match bound.map(|bound| bound.firmness.name()) {
            None | Some("firm") => String::new(),
            Some(other) => format!("{}_", upper(other)),
        };
        let constant = bound.and_then(|bound| bound.constant());
        let Some(value) = constant
            .filter(|_| !matches!(row.unit.dimension(), Dimension::Scan | Dimension::Polarity))
        else {
            continue;
        };
        let defined = units.iter().map(|&(suffix, unit, times)| {
            (format!("{name}_{firmness}{column}_{suffix}"), unit, times)
        });
        let (name, unit, times) = defined
            .into_iter()
            .find(|(name, _, _)| header.contains(&format!("#define {name} ")))
            .expect(name);
        let count =
            Quantity::new(value, row.unit).in_unit(unit).unwrap().checked_mul(Ratio::whole(times));
        // An end is the last whole number inside it.
        let is_open = bound.is_some_and(|bound| bound.exclusive);
        let whole = match column {
            "MIN" if is_open => count.unwrap().floor() + 1,
            "MAX" if is_open => count.unwrap().ceil() - 1,
            "MIN" => count.unwrap().ceil(),
            "MAX" => count.unwrap().floor(),
            _ => count.unwrap().to_f64().round() as i64,
        };
        claims.push((name, whole));
    }
}

#[test]
#[ignore = "needs gcc"]
fn the_headers_agree_with_the_tables() {
    for panel in panelspec::PANELS {
        let path =
            root().join(format!("generated/include/{}.h", upper(panel.model).to_lowercase()));
        let (header, mut claims) = (fs::read_to_string(&path).unwrap(), Claims::new());
        assert_eq!(registers(panel, &mut claims).is_some(), panel.serial.is_some());
        commands(panel, &mut claims);
        for timing in panel.timings {
            let prefix = format!("{}_{}", upper(panel.model), upper(timing.name));
            for row in timing.rule_rows() {
                let shared = if row.id.starts_with("ac.") { "AC_" } else { "" };
                limits(
                    &format!("{prefix}_{shared}{}", upper(row.key())),
                    row,
                    &header,
                    &mut claims,
                );
            }
            for (side, axis) in [("H", timing.typical.horizontal), ("V", timing.typical.vertical)] {
                claims.push((format!("{prefix}_MODE_{side}_ACTIVE"), axis.active.into()));
                claims.push((format!("{prefix}_MODE_{side}_FRONT_PORCH"), axis.front_porch.into()));
                claims.push((format!("{prefix}_MODE_{side}_SYNC"), axis.sync.into()));
                claims.push((format!("{prefix}_MODE_{side}_BACK_PORCH"), axis.back_porch.into()));
            }
            claims.push((
                format!("{prefix}_MODE_CLOCK_HZ"),
                timing.typical.clock.ratio().to_f64().round() as i64,
            ));
        }
        if let Some(glass) = panel.controller.and_then(|controller| controller.glass) {
            claims.push((format!("{}_GLASS_ROWS", upper(panel.model)), glass.rows.into()));
        }
        // A module has little of its own.
        assert!(claims.len() > if panel.controller.is_some() { 0 } else { 20 }, "{}", panel.model);
        run(&path, &claims);
    }
}

#[test]
#[ignore = "needs gcc"]
fn the_headers_agree_with_the_register_types() {
    let include = root().join("generated/include");
    let running = a050ftt04::R5::RESET.with_stb(a050ftt04::Stb::Run).to_word();
    let word = "A050FTT04_WORD(A050FTT04_R5_ADDRESS, A050FTT04_R5_STB_SET(A050FTT04_R5_RESET, A050FTT04_R5_STB_CODE_RUN))";
    run(&include.join("a050ftt04.h"), &vec![(word.into(), running.into()), (word.into(), 0x0A5F)]);

    let level = a025bn02::R0::RESET.with_vcom_ac_level(a025bn02::VcomAcLevel::V4_5).bits();
    let claims = [
        (
            "A025BN02_R0_VCOM_AC_LEVEL_SET(A025BN02_R0_RESET, A025BN02_R0_VCOM_AC_LEVEL_CODE_4_5_V)",
            level.into(),
        ),
        ("A025BN02_UPS051_H_SYNC_MAX_CLK(30)", 29),
        ("A025BN02_UPS051_AC_TVSW_MAX_CLK(858)", 6 * 858),
        ("A025BN02_SERIAL_AC_TW2_MIN_NS", 400),
    ];
    run(&include.join("a025bn02.h"), &claims.map(|(text, value)| (text.into(), value)).into());

    let delay = a025cn05::R4::RESET.with_ddl(a025cn05::Ddl::Minus4).bits();
    run(
        &include.join("a025cn05.h"),
        &vec![("A025CN05_R4_DDL_CODE_MINUS_4_CLK".into(), delay.into())],
    );
}

fn awkward(parts: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    panelspec(&["generate", AWKWARD, "--emit", parts, "--out", folder.path().to_str().unwrap()])
        .exits(0);
    folder
}

#[test]
#[ignore = "needs gcc"]
fn awkward_names_and_texts_build() {
    let claims = [
        ("N7IN_X_WORD(N7IN_X_R1_ADDRESS, N7IN_X_R1_RESET)", 0xFFE0_0000),
        ("N7IN_X_READ_WORD(1)", 0x8040_0000),
        ("N7IN_X_R1_A_B_MASK", 0x3F_FFF0),
        ("N7IN_X_R1_A_B_MASK_2", 1),
        ("N7IN_X_R1_NTSC_PAL_CODE_MASK", 2),
        ("N7IN_X_R1_LED_PLUS_CODE_MINUS_5_PERCENT", 0),
        ("N7IN_X_DE_H_TOTAL_MAX_CLK", 199),
        ("N7IN_X_DE_V_TOTAL_MIN_LINES", 91),
        ("N7IN_X_DE_FRAME_RATE_MIN_MILLIHZ", 59_940),
        ("N7IN_X_DE_FRAME_RATE_TBD_MAX_MILLIHZ", 70_000),
        ("N7IN_X_POWER_SEQUENCE_T1_MIN_NS", -500_000),
        ("N7IN_X_POWER_SEQUENCE_T1_MAX_NS", 10_000_000_000),
    ];
    run(
        &awkward("c").path().join("include/n7in_x.h"),
        &claims.map(|(text, value)| (text.into(), value)).into(),
    );
}

#[test]
fn awkward_texts_stay_text_in_markdown() {
    snapshot(
        "awkward_reference",
        &fs::read_to_string(awkward("markdown").path().join("docs/n7in_x.md")).unwrap(),
    );
}
