use panelspec::{Axis, Hertz, Mode, a050ftt04};

const MODE: Mode = a050ftt04::timing::DE.require(Mode::progressive(
    Hertz::from_mhz(5),
    Axis { active: 480, front_porch: 2, sync: 41, back_porch: 2 },
    Axis { active: 272, front_porch: 2, sync: 10, back_porch: 2 },
));

fn main() {
    println!("{MODE}");
}
