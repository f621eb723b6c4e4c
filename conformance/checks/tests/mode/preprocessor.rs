use std::fs;

use panelspec::{Verdict, a050ftt04};
use panelspec_conformance::mode::{self, ReadOptions};

use crate::support::{GOOD, PROPERTIES, assert_has, checked, modes, refusal, shown};

/// A timing whose horizontal sync is the macro `SYNC`.
fn after(directives: &str) -> String {
    format!("{directives}\npanel-timing {{ {} }};", PROPERTIES.replace("41", "SYNC"))
}

#[test]
fn macros_expand_as_in_c() {
    for directives in [
        "#define SYNC LATER\n#define LATER 41",
        "#define ADD(a, b) (a + b)\n#define SYNC ADD(ADD(1, 20), (20))",
        "#define JOIN(a, b) a ## b\n#define LEN_A 41\n#define SYNC JOIN(LEN_, A)",
        "#define JOIN(a, b) a##b\n#define SYNC JOIN(, 41)",
        "#define SECOND(a, b, ...) b\n#define OF(...) SECOND(__VA_ARGS__)\n#define SYNC OF(1, 41, 3, 4)",
        "#define F(a) a\n#define G F\n#define SYNC G(41)",
        "#define SYNC 1\n#undef SYNC\n#ifndef SYNC\n#define SYNC 41\n#endif",
        "#if 0\n#error don't\n#if X\n#endif\n#elif 2 > 1 && !0\n#define SYNC 41\n#else\n#define SYNC 1\n#endif",
        "#define A\n#if defined(A)\n#define SYNC ')'\n#endif",
    ] {
        assert_eq!(modes(after(directives)), [GOOD], "{directives}");
        assert_eq!(checked(&a050ftt04::PANEL, after(directives)).verdict(), Verdict::Pass);
    }
}

#[test]
fn a_condition_on_an_unknown_macro_is_not_passed_over() {
    let choice =
        |condition| after(&format!("{condition}\n#define SYNC 1\n#else\n#define SYNC 41\n#endif"));
    assert_has(&refusal(choice("#if PANEL == 2")), "line 1, column 5: unknown macro `PANEL`");
    let report = checked(&a050ftt04::PANEL, choice("#ifdef NARROW"));
    assert_eq!(report.verdict(), Verdict::Warn);
    assert_has(&report.to_text(), "`NARROW` (line 1) may select a timing");

    let mut options = ReadOptions::default();
    (options.define, options.undefine) = (vec!["PANEL=2".to_owned()], vec!["NARROW".to_owned()]);
    let read = |text: String| mode::read_with(text.as_bytes(), &options).unwrap();
    assert_has(&shown(&read(choice("#if PANEL == 2")))[0], "H 480/8/1/4");
    assert_eq!(
        mode::check(&a050ftt04::PANEL, &read(choice("#ifdef NARROW")), None).verdict(),
        Verdict::Pass
    );

    let elsewhere = after("#define SYNC 41\n#if IS_ENABLED(USB)\nusb { on; };\n#endif");
    assert_eq!(checked(&a050ftt04::PANEL, elsewhere).verdict(), Verdict::Pass);
}

#[test]
fn includes_are_followed_through_a_source_tree() {
    let tree = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| {
        let path = tree.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, text).unwrap();
        path
    };
    write("include/dt-bindings/lcd.h", "#ifndef LCD_H\n#define LCD_H\n#define SYNC 41\n#endif");
    write("boards/panel.dtsi", &after("#include <dt-bindings/lcd.h>"));
    let mut options = ReadOptions::default();
    options.path = Some(write("boards/board.dts", ""));
    let read = |text: &str| mode::read_with(text.as_bytes(), &options);
    assert_eq!(shown(&read("#include \"panel.dtsi\"").unwrap()), [GOOD]);
    assert_eq!(shown(&read("/include/ \"panel.dtsi\"").unwrap()), [GOOD]);

    write("boards/bad.dtsi", &after("\n"));
    assert_has(
        &read("#include \"bad.dtsi\"").unwrap_err().to_string(),
        "bad.dtsi:4:55: unknown macro",
    );
    write("boards/loop.dtsi", "#include \"loop.dtsi\"");
    assert_has(
        &read("#include \"loop.dtsi\"").unwrap_err().to_string(),
        "nested more than 32 deep",
    );
}

#[test]
fn runaway_input_is_refused() {
    let doubling: String = (0..40).map(|n| format!("#define M{n} M{0} M{0}\n", n + 1)).collect();
    let brackets = format!("#define SYNC {}41{}", "(".repeat(5_000), ")".repeat(5_000));
    let cases = [
        (after("#define SYNC SYNC"), "unknown macro `SYNC`"),
        (after(&format!("{doubling}#define SYNC M0")), "macros expand to more than"),
        (after(&brackets), "nested more than 64 deep"),
        (after(&"a { ".repeat(5_000)), "over 64 deep"),
        (after("#if 1"), "has no `#endif`"),
        (after("#endif"), "has no `#if`"),
        (after("") + "/*", "never closed"),
    ];
    for (text, cause) in cases {
        assert_has(&refusal(text), cause);
    }
}
