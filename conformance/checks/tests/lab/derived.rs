use panelspec::Verdict::{Fail, Pass, Unknown, Warn};

use crate::support::*;

fn numbered(stem: &str, unit: &str, values: impl IntoIterator<Item = u32>) -> String {
    (1..).zip(values).map(|(number, value)| format!("{stem}{number},{value},{unit}\n")).collect()
}

#[test]
fn contrast_is_white_over_black() {
    let contrast = |lines| outcome(&measure(A050, lines), "optical.CR");
    assert_eq!(contrast("white,440,nit\nblack,1.1,cd/m2"), (Pass, number("400")));
    assert_eq!(contrast("white,399,nit\nblack,1,nit"), (Fail, number("399")));
    assert_eq!(contrast("white,410,nit\nblack,1 ± 0.05,nit"), (Unknown, number("410")));
    assert_eq!(contrast("white,410,nit\nblack,0,nit"), (Unknown, None));
    assert_eq!(contrast("black,1,nit"), (Unknown, None));
    let report = measure(A201, "brightness,450,nit\nbrightness,0.9,nit,black");
    assert_eq!((report.verdict(), outcome(&report, "optical.CR").1), (Pass, number("500")));
}

#[test]
fn a_stated_value_does_not_hide_a_derived_one_that_fails() {
    let report = measure(A050, "CR,500\nwhite,300,nit\nblack,1,nit");
    assert_eq!(outcome(&report, "optical.CR"), (Fail, number("300")));
}

#[test]
fn uniformity_and_mean_luminance_come_from_nine_points() {
    let report =
        measure(A050, &numbered("point ", "nit", [300, 400, 360, 360, 380, 360, 360, 360, 360]));
    assert_eq!(outcome(&report, "optical.uniformity"), (Pass, number("75")));
    assert_eq!(outcome(&report, "optical.YL"), (Pass, number("360")));
    let eight = measure(A050, &numbered("L", "nit", [400; 8]));
    assert_eq!(outcome(&eight, "optical.uniformity"), (Unknown, None));
    assert_has(&entry(&eight, "optical.uniformity").message, "without point 9");
}

#[test]
fn response_time_is_rise_plus_fall() {
    let response = |lines| outcome(&measure(M255, lines), "optical.response_time");
    assert_eq!(response("rise time,5.7,ms\nTf,2300,us"), (Pass, number("8")));
    assert_eq!(response("Tr,5.8,ms\nTf,2.3,ms"), (Fail, number("8.1")));
}

#[test]
fn cross_talk_is_judged_at_each_place_and_in_either_direction() {
    let lines = "YA,100,nit,top\nYB,101.5,nit,top\nYA,200,nit,left\nYB,198,nit,left";
    assert_eq!(outcome(&measure(M255, lines), "optical.CT"), (Pass, number("1.5")));
    assert_eq!(
        outcome(&measure(M255, &lines.replace("198", "196")), "optical.CT"),
        (Fail, number("2"))
    );
    assert_eq!(measure(A050, "YA,100,nit\nYB,102,nit").verdict(), Fail, "the limit is < 2 %");
}

#[test]
fn flicker_is_exact_on_its_limit() {
    let flicker =
        |ac| outcome(&measure(M255, &format!("AC level,{ac}\nDC level,3,V")), "optical.flicker");
    assert_eq!(flicker("300,mV"), (Pass, number("-20")));
    assert_eq!(flicker("300.001,mV").0, Fail);
    assert_eq!(format!("{:.3}", flicker("0.15,V").1.unwrap()), "-26.021");
    assert_eq!(flicker("3,nit"), (Unknown, None));
}

#[test]
fn mprt_is_the_mean_of_all_72_edge_times() {
    let times = || (0..72).map(|edge| if edge == 8 { 86 } else { 14 });
    let all = numbered("BET", "ms", times());
    assert_eq!(outcome(&measure(M255, &all), "optical.MPRT"), (Pass, number("15")));
    let by_levels = all.replace("BET9,86", "BET L42-L0,86.72");
    assert_eq!(outcome(&measure(M255, &by_levels), "optical.MPRT"), (Fail, number("15.01")));
    assert_eq!(
        outcome(&measure(M255, &numbered("BET", "ms", times().take(71))), "optical.MPRT"),
        (Unknown, None)
    );
    assert_has(&refusal(A050, plain("BET1,8,ms")), "unknown parameter");
}

#[test]
fn gamut_is_the_share_of_the_ntsc_triangle() {
    let gamut = |lines| outcome(&measure(A201, lines), "optical.Colour_saturation");
    assert_eq!(
        gamut("Rx,0.67\nRy,0.33\nGx,0.21\nGy,0.71\nBx,0.14\nBy,0.08"),
        (Warn, number("100"))
    );
    let srgb = gamut("Rx,0.64\nRy,0.33\nGx,0.30\nGy,0.60\nBx,0.15\nBy,0.06").1.unwrap();
    assert_eq!(format!("{srgb:.1}"), "70.8");
    let long = "Rx,0.640000000000001\nRy,0.330000000000001\nGx,0.300000000000003\nGy,0.6\nBx,0.15\nBy,0.060000000000007";
    assert_eq!(format!("{:.1}", gamut(long).1.unwrap()), "70.8");
    assert_eq!(gamut("Rx,0.64±0.03\nRy,0.33\nGx,0.30\nGy,0.60±0.03\nBx,0.15\nBy,0.06").0, Unknown);
}
