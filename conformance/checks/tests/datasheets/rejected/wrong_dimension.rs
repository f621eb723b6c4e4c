use panelspec::{Amperes, a050ftt04};

fn main() {
    let _ = a050ftt04::electrical::VDD.check(Amperes::from_milli(21));
}
