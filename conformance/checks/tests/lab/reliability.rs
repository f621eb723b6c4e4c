use panelspec::Verdict::{self, Fail, Pass, Unknown, Warn};

use panelspec_conformance::lab::reliability_template;

use crate::support::*;

const LOG: &str = "sample,test,low temperature [C],high temperature [C],duration [h],cycles,cycle time,powered,result\n";

fn run(cells: &str) -> (Verdict, String) {
    let report = lab(A050, format!("{LOG}R1,{cells}\n"));
    let entry = report.entries().find(|entry| entry.place.sample.is_some()).unwrap();
    (entry.verdict, entry.message.clone())
}

#[test]
fn a_run_must_be_at_least_as_harsh_and_as_long_and_be_survived() {
    let cases = [
        ("High temperature storage,,85,240,,,,pass", Pass, "survived"),
        ("1,,90,14400 min,,,no,OK", Pass, "survived"),
        (
            "high temperature storage,,84.9,240,,,,pass",
            Fail,
            "high temperature 84.9 °C is below the required 85 °C",
        ),
        (
            "High temperature storage,,95,239,,,,pass",
            Fail,
            "duration 239 h is below the required 240 h",
        ),
        ("High temperature storage,,85 ± 2,240,,,,pass", Unknown, "too uncertain"),
        ("High temperature storage,,85,240,,,,NG", Fail, "did not survive"),
        ("High temperature storage,,85,240,,,,", Unknown, "whether the sample survived"),
        ("High temperature storage,,85,,,,,pass", Unknown, "does not give duration"),
        ("Low temperature storage,-45,,240,,,,pass", Pass, "survived"),
        ("Low temperature storage,-30,,240,,,,pass", Fail, "-30 °C is above the required -40 °C"),
        ("High temperature operation,,70,240,,,no,pass", Fail, "must be powered"),
        ("High temperature operation,,70,240,,,,pass", Unknown, "whether the panel was powered"),
        ("High temperature operation,,70,240,,,yes,pass", Pass, "survived"),
        ("Heat shock,-40,85,,20,0.3 h,,pass", Pass, "survived"),
        ("Heat shock,-40,85,,20,1 h,,pass", Warn, "cycle time 60 min differs"),
        ("Heat shock,-40,85,,19,18 min,,pass", Fail, "cycles 19 is below"),
    ];
    for (cells, verdict, message) in cases {
        let (found, text) = run(cells);
        assert_eq!(found, verdict, "{cells}: {text}");
        assert_has(&text, message);
    }
}

#[test]
fn a_discharge_counts_with_either_sign_and_less_resistance_is_harsher() {
    let esd = |cells| {
        lab(
            A025BN02,
            format!("test,voltage,capacitance,resistance,repeats,result\nESD,{cells},1,pass\n"),
        )
    };
    assert_eq!(esd("-0.2 kV,200 pF,0 ohm").count(Pass), 1);
    assert_eq!(esd("±200 V,200 pF,0 ohm").count(Pass), 1);
    assert_eq!(esd("200 V,200 pF,330 ohm").count(Fail), 1);
}

#[test]
fn missing_tests_are_named() {
    let report = lab(A025BN02, include_str!("../../../../docs/examples/lab-reliability.csv"));
    assert_eq!(fact(&report, "reliability"), "3 of 9 tests run, 6 missing");
    snapshot("reliability", &report.to_text());
}

#[test]
fn a_log_that_cannot_be_read_says_where() {
    let refused = |cells| refusal(A050, format!("{LOG}R1,{cells}\n"));
    assert_eq!(
        refused("7,,,,,,,pass"),
        "row 2, column 2: ambiguous test `7`: it could be `ESD contact` or `ESD air`"
    );
    assert_has(
        &refusal(A050, "test,duration [days],result\n1,10,pass\n"),
        "row 1, column 2: `days` is not a unit of time",
    );
    assert_has(&refused("1,,85,240:00,,,,pass"), "row 2, column 5: ");
    assert_has(&refused("Heat shok,,,,,,,pass"), "did you mean `Heat shock`");
    assert_has(&refused("1,,85,240,,,,maybe"), "row 2, column 9: expected `pass` or `fail`");
    assert_has(
        &refusal(A050, "test,temperature,result\nHeat shock,85 C,pass\n"),
        "two temperatures",
    );
}

#[test]
fn every_template_filled_in_as_required_passes() {
    for &panel in panelspec::PANELS {
        let blank = reliability_template(panel);
        assert_eq!(lab(panel, &blank).count(Unknown), panel.reliability.len());
        let header = blank.lines().next().unwrap();
        let mut log = format!("{header}\n");
        for test in panel.reliability {
            let value = |heading: &str| {
                let name = heading.split(" [").next().unwrap().replace(' ', "_");
                let condition = test.conditions.iter().find(|each| each.stress.name() == name);
                condition.map_or(String::new(), |each| each.value.to_string())
            };
            log += &format!(
                "R1,{},,pass,{},{}\n",
                test.name,
                test.powered.map_or(String::new(), |powered| powered.to_string()),
                header.split(',').skip(5).map(value).collect::<Vec<_>>().join(",")
            );
        }
        let in_doubt = [
            "A050FTT04 ESD contact",
            "A050FTT04 Vibration",
            "N116BGE-EA2 High temperature and humidity",
            "N156HGE-LG1 High temperature and humidity",
        ];
        for entry in lab(panel, log).entries() {
            let is_open = in_doubt.contains(&format!("{} {}", panel.model, entry.subject).as_str());
            assert_eq!(entry.verdict, if is_open { Warn } else { Pass }, "{entry:?}");
        }
    }
}
