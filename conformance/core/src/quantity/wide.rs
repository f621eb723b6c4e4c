//! Arithmetic of 128 bits. A microcontroller has no instructions for it, and the compiler's own
//! routines would take most of the flash of a timing check.

/// `a * b`.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
pub(crate) const fn product(a: i64, b: i64) -> i128 {
    a as i128 * b as i128
}

/// The quotient and the remainder; `None` if the divisor is zero.
#[inline(always)]
pub(super) const fn divide(dividend: u128, divisor: u128) -> Option<(u128, u128)> {
    if divisor == 0 {
        None
    } else if cfg!(target_os = "none") {
        Some(long_division(dividend, divisor))
    } else {
        Some((dividend / divisor, dividend % divisor))
    }
}

/// [`divide`] in a few instructions, a bit at a time. The divisor is not zero.
#[inline(never)]
const fn long_division(mut rest: u128, mut divisor: u128) -> (u128, u128) {
    let mut places = 1_u32;
    while divisor <= rest >> 1 {
        divisor <<= 1;
        places += 1;
    }
    let mut quotient = 0;
    while places > 0 {
        quotient <<= 1;
        if rest >= divisor {
            rest -= divisor;
            quotient |= 1;
        }
        divisor >>= 1;
        places -= 1;
    }
    (quotient, rest)
}

#[cfg(test)]
mod tests {
    use super::long_division;

    #[test]
    fn long_division_agrees_with_the_compilers() {
        let around_powers = (0..128).flat_map(|bit| [(1 << bit) - 1, 1 << bit, (1 << bit) + 1]);
        let numbers =
            around_powers.chain((0..81).map(|power| 3_u128.pow(power))).chain([u128::MAX]);
        for dividend in numbers.clone() {
            for divisor in numbers.clone().filter(|divisor| *divisor != 0) {
                let expected = (dividend / divisor, dividend % divisor);
                assert_eq!(long_division(dividend, divisor), expected, "{dividend} / {divisor}");
            }
        }
    }
}
