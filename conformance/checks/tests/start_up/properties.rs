//! What holds for any start-up, in any form.

use panelspec::{Verdict, ssd1306};
use panelspec_conformance::start_up::{self, Target};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::{ST7789V, check, sent};

/// The bytes of a command, and the milliseconds after it.
type Step = (Vec<u8>, u8);

fn config() -> Config {
    Config {
        cases: 64,
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        ..Config::default()
    }
}

fn each(bytes: &[u8], spell: impl Fn(u8) -> String) -> String {
    bytes.iter().map(|&byte| spell(byte)).collect()
}

/// The steps in each form.
fn forms(steps: &[Step]) -> Vec<String> {
    let all = |line: &dyn Fn(u8, &[u8], u8) -> String| {
        String::from_iter(
            steps.iter().map(|(bytes, wait)| line(bytes[0], &bytes[1..], *wait) + "\n"),
        )
    };
    let listed = |params: &[u8]| each(params, |byte| format!(", {byte}"));
    let counted = all(&|op, params, wait| {
        format!("{op}, {} | 0x80{}, {wait},", params.len(), listed(params))
    });
    let terminated =
        all(&|op, params, _| format!("{op}, {} | 0x80{},", params.len(), listed(params)));
    let escaped = all(&|op, params, wait| {
        let bytes = [&[op, params.len() as u8 | 0x80], params, &[wait]].concat();
        format!("b'{}'", each(&bytes, |byte| format!("\\x{byte:02x}")))
    });
    let rows = all(&|op, params, wait| {
        let data =
            if params.is_empty() { "0".to_owned() } else { each(params, |it| format!("{it},")) };
        format!("{{{op}, (uint8_t[]){{{data}}}, {}, {wait}}},", params.len())
    });
    let byte_code = all(&|op, params, wait| {
        format!("WRITE_C8_BYTES, {op}, {}{}, DELAY, {wait},", params.len(), listed(params))
    });
    let packets = all(&|op, params, wait| {
        format!(
            "39 {wait:02x} {:02x} {op:02x}{}",
            params.len() + 1,
            each(params, |it| format!(" {it:02x}"))
        )
    });
    vec![
        all(&|op, params, wait| {
            format!("command {op}{}\ndelay {wait}", each(params, |it| format!(" {it}")))
        }),
        format!("u8 a[] = {{{}, {counted}}};", steps.len()),
        format!("u8 font[] = {{1, 2, 3}};\nu8 a[] = {{{counted}}};"),
        format!("u8 a[] = {{{terminated} 0}};"),
        format!("A = (\n{escaped})"),
        format!("row a[] = {{{rows}}};"),
        format!("u8 a[] = {{{byte_code}}};"),
        all(&|op, params, wait| {
            format!(
                "writecommand({op});{} delay({wait});",
                each(params, |it| format!(" writedata({it});"))
            )
        }),
        all(&|op, params, wait| {
            format!("mipi_dbi_command(dbi, {op}{}); msleep({wait});", listed(params))
        }),
        all(&|op, params, wait| {
            format!("mipi_dsi_dcs_write_seq(dsi, {op}{}); msleep({wait});", listed(params))
        }),
        format!("panel {{ panel-init-sequence = [{packets}]; }};"),
        format!(
            "init_sequence:\n{}",
            all(&|op, params, wait| format!("  - [{op}{}]\n  - delay {wait}ms", listed(params)))
        ),
    ]
}

fn good() -> Vec<Step> {
    let commands: [&[u8]; 6] =
        [&[0x01], &[0x11], &[0x3A, 0x55], &[0x2A, 0, 0, 0, 0xEF], &[0x21], &[0x29]];
    commands.map(|bytes| (bytes.to_vec(), 120)).into()
}

fn failing() -> impl Strategy<Value = Vec<u8>> {
    prop_oneof![
        (1..0xEF_u8).prop_map(|start| vec![0x2A, 0, start, 0, start - 1]),
        (1..=255_u8).prop_map(|byte| vec![0x2B, 0, byte, 1]),
        (1..=255_u8).prop_map(|byte| vec![0x21, byte]),
    ]
}

fn any_step() -> impl Strategy<Value = (u8, Vec<u8>, u32)> {
    let wait = prop_oneof![Just(0), 1..255_u32, Just(500)];
    (1..=255_u8, prop::collection::vec(any::<u8>(), 0..20), wait)
}

#[test]
fn the_good_start_up_passes_in_every_form() {
    for text in forms(&good()) {
        let report = check(ST7789V, &text);
        assert_eq!(report.verdict(), Verdict::Pass, "{text}\n{}", report.to_text());
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_failing_command_anywhere_fails_in_every_form(bytes in failing(), at in 0..=6_usize) {
        let mut steps = good();
        steps.insert(at, (bytes, 10));
        for text in forms(&steps) {
            prop_assert_eq!(check(ST7789V, &text).verdict(), Verdict::Fail, "{}", text);
        }
    }

    #[test]
    fn a_failing_command_anywhere_fails_a_flat_list(ratio in 0..15_u8, at in 0..=4_usize) {
        let mut commands = ["0xAE", "0xD5, 0x80", "0x8D, 0x14", "0xAF"].map(String::from).to_vec();
        let list = |commands: &[String]| check(&ssd1306::PANEL, &format!("u8 a[] = {{{}}};", commands.join(",")));
        prop_assert_eq!(list(&commands).verdict(), Verdict::Pass);
        commands.insert(at, format!("0xA8, {ratio}"));
        prop_assert_eq!(list(&commands).verdict(), Verdict::Fail);
    }

    #[test]
    fn a_wrong_count_byte_is_never_a_pass(at in 0..6_usize, count in 0..8_usize, form in 1..4_usize) {
        let steps = good();
        prop_assume!(count != steps[at].0.len() - 1);
        let head = |count| format!("{}, {count} |", steps[at].0[0]);
        let text = forms(&steps)[form].replace(&format!("\n{}", head(steps[at].0.len() - 1)), &format!("\n{}", head(count)));
        prop_assume!(text != forms(&steps)[form]);
        if let Ok(code) = start_up::read(ST7789V, text.as_bytes()) {
            prop_assert_ne!(start_up::check(ST7789V, &code).unwrap().verdict(), Verdict::Pass, "{}", text);
        }
    }

    #[test]
    fn what_convert_writes_reads_back_the_same(steps in prop::collection::vec(any_step(), 1..12)) {
        let line = |(opcode, params, wait): &(u8, Vec<u8>, u32)| {
            format!("command {opcode}{}\ndelay {wait}\n", each(params, |byte| format!(" {byte}")))
        };
        let text = String::from_iter(steps.iter().map(line));
        let code = start_up::read(ST7789V, text.as_bytes()).unwrap();
        for target in [Target::MipiDbi, Target::EspLcd, Target::Counted] {
            let written = start_up::convert(ST7789V, &code, target).unwrap().text;
            prop_assert_eq!(sent(ST7789V, &written), sent(ST7789V, &text), "{}", written);
        }
    }

    #[test]
    fn no_damage_to_a_file_panics(form in 0..12_usize, cuts in prop::collection::vec((any::<prop::sample::Index>(), 0..9_usize, "[(){}\\[\\];,&*=:\"'\\\\é]|if|else|case|do|for|switch"), 1..4)) {
        let mut text: Vec<char> = forms(&good())[form].chars().collect();
        for (at, length, new) in cuts {
            let start = at.index(text.len());
            text.splice(start..text.len().min(start + length), new.chars());
        }
        let text = String::from_iter(text);
        if let Ok(code) = start_up::read(ST7789V, text.as_bytes()) {
            prop_assert!(start_up::check(ST7789V, &code).unwrap().to_text().contains("Verdict"));
        }
    }
}
