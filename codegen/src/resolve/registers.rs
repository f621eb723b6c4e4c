//! Registers and their fields.

use panelspec_core::tables::{Access, Bits, Code, Field, Register, Role, Scale};
use panelspec_core::{Quantity, Ratio, Unit};

use super::literals::Pattern;
use super::{Resolver, keep_all, keep_str, optional};
use crate::diagnostics::Diagnostic;
use crate::written::{self, At, Text};

/// A register whose fields can still be changed, each beside what it was written as.
pub(super) struct OpenRegister<'a> {
    pub(super) register: Register,
    pub(super) fields: Vec<(Field, &'a written::RegisterField)>,
}

fn needs_numbers(role: Role) -> bool {
    role.is_adjustment() || role == Role::BitsPerPixel
}

/// Whether the arithmetic of a generated accessor could overflow for the field's highest code.
fn overflows(field: &Field) -> Option<bool> {
    let (scale, unit) = (field.scale?, field.unit?);
    let parts = |value| {
        let base = Quantity::new(value, unit).in_unit(unit.dimension().base_unit())?;
        Some([base.numerator(), base.denominator()].map(|part| u128::from(part.unsigned_abs())))
    };
    let ([offset, offset_over], [step, step_over]) = (parts(scale.offset)?, parts(scale.step)?);
    let rise = (step * offset_over).saturating_mul(field.max_code().into());
    Some(rise.saturating_add(offset * step_over).max(offset_over * step_over) >= 1 << 62)
}

impl<'a> Resolver<'a> {
    pub(super) fn register(
        &mut self,
        written: &'a At<written::Register>,
    ) -> Option<OpenRegister<'a>> {
        let name = self.name(&written.name);
        let id = self.place_once(
            format!("registers.{name}"),
            written.span,
            "give each register a name of its own",
        );
        let is_unknown = written.reset.as_ref().is_some_and(|reset| reset.as_str() == "unknown");
        let printed_reset = written.reset.as_ref().filter(|_| !is_unknown);
        let printed_reset = printed_reset.and_then(|reset| self.integer(reset));
        let default_reset = if is_unknown { Some(0) } else { printed_reset };
        let (joined, plain): (Vec<_>, Vec<_>) =
            written.fields.iter().partition(|field| !field.joins.is_empty());
        let mut fields = Vec::new();
        for field in plain.into_iter().chain(joined) {
            let resolved = self.field(id, field, &fields, default_reset);
            self.unresolved.extend(resolved.is_none().then_some(field.name.as_str()));
            fields.extend(resolved.map(|resolved| (resolved, &field.item)));
        }
        let of_fields = fields
            .iter()
            .fold(0, |reset, (field, _)| reset | Bits::scatter(field.bits, field.reset));
        let address = self.integer(&written.address);
        if address.is_none() {
            let names = written.fields.iter().map(|field| &field.name).chain([&written.name]);
            self.unresolved.extend(names.map(Text::as_str));
        }
        let register = Register {
            name,
            about: optional(&written.about),
            reset: printed_reset.unwrap_or(of_fields),
            unknown_bits: if is_unknown { self.bits_without_reset(written, &fields) } else { 0 },
            errata: self.errata(id, &written.errata),
            address: address?,
            ..Register::BLANK
        };
        self.reprinted_codes(id, None, &written.also, register.reset, Some(register.address));
        Some(OpenRegister { register, fields })
    }

    /// The models start from the reset, so no field that they follow may lack one.
    fn bits_without_reset(
        &mut self,
        register: &At<written::Register>,
        fields: &[(Field, &written::RegisterField)],
    ) -> u32 {
        let mut bits = 0;
        for (field, written) in fields {
            if written.reset.is_none() && field.joins.is_empty() {
                bits |= field.mask();
            }
        }
        for (field, _) in fields {
            if field.mask() & bits != 0 && (field.role.is_some() || field.limit.is_some()) {
                let name = field.name;
                let message = format!("`{name}` has a `role` or a `limit`, so it needs a `reset`");
                self.fail::<()>(register.span, message);
            }
        }
        bits
    }

    pub(super) fn field(
        &mut self,
        register: &str,
        written: &At<written::RegisterField>,
        earlier: &[(Field, &written::RegisterField)],
        register_reset: Option<u32>,
    ) -> Option<Field> {
        let name = self.name(&written.name);
        let id = self.place_once(
            format!("{register}.{name}"),
            written.span,
            "give each field a name of its own",
        );
        let mut field = Field {
            name,
            about: optional(&written.about),
            access: self.optional_word(&written.access).unwrap_or(Access::ReadWrite),
            immediate: written.immediate,
            role: self.optional_word(&written.role),
            ignored_in: self.timing_names(&written.ignored_in),
            limit: self.row_id(&written.limit),
            errata: self.errata(id, &written.errata),
            ..Field::BLANK
        };
        self.meaning(written, &mut field);
        self.check_role_and_limit(written, &mut field);
        let reset = match &written.bits {
            Some(bits) if written.joins.is_empty() => {
                let (high, low): (u8, u8) = self.run(bits, 0, 31)?;
                if high < low {
                    return self
                        .fail(bits.span, format!("write the highest bit first: `{low}..{high}`"));
                }
                field.bits = keep_all([Bits { high, low }]);
                register_reset.map(|reset| field.get(reset))
            }
            None if !written.joins.is_empty() => {
                Some(self.join(&written.joins, earlier, &mut field)?)
            }
            _ => return self.fail(written.span, "a field needs either `bits` or `joins`"),
        };
        if let Some(scale) = written.scale.as_ref().filter(|_| overflows(&field) == Some(true)) {
            return self.too_large(&scale.step);
        }
        field.reset = match &written.reset {
            Some(reset) => self.integer(reset)?,
            None => reset.or_else(|| {
                self.fail(written.span, "this field needs a `reset`, since its register has none")
            })?,
        };
        self.reprinted_codes(id, Some(register), &written.also, field.reset, None);
        Some(field)
    }

    /// Gives `field` the bits of its parts, and returns its code after a reset.
    fn join(
        &mut self,
        names: &[Text],
        earlier: &[(Field, &written::RegisterField)],
        field: &mut Field,
    ) -> Option<u32> {
        let mut parts: Vec<&Field> = Vec::new();
        let candidates =
            || earlier.iter().map(|(field, _)| field).filter(|field| field.joins.is_empty());
        for name in names {
            let Some(part) = candidates().find(|part| part.name == name.as_str()) else {
                let error =
                    Diagnostic::at(name.span, format!("this register has no field `{name}`"));
                return self
                    .report(error.suggest(name.as_str(), candidates().map(|part| part.name)));
            };
            if parts.iter().any(|other| other.mask() & part.mask() != 0)
                || part.access != field.access
            {
                return self.fail(
                    name.span,
                    "the parts of a value must not overlap, and must have its `access`",
                );
            }
            parts.push(part);
        }
        field.joins = keep_all(parts.iter().map(|part| part.name));
        field.bits = keep_all(parts.iter().flat_map(|part| part.bits).copied());
        Some(
            field.get(
                parts.iter().fold(0, |reset, part| reset | Bits::scatter(part.bits, part.reset)),
            ),
        )
    }

    /// Fills in the field's codes, values or scale.
    fn meaning(&mut self, written: &At<written::RegisterField>, field: &mut Field) -> Option<()> {
        let physical =
            usize::from(!written.values.is_empty()) + usize::from(written.scale.is_some());
        if physical + usize::from(!written.codes.is_empty()) > 1 {
            return self
                .fail(written.span, "a field has only one of `codes`, `values` and `scale`");
        }
        let keys = written.codes.iter().map(|(code, _)| code);
        self.check_radix(
            &keys.chain(written.values.iter().map(|(code, _)| code)).collect::<Vec<_>>(),
        )?;
        if physical == 0 {
            field.codes = keep_all(written.codes.iter().filter_map(|(code, name)| {
                let (name, Pattern { code, dont_care }) = (self.name(name), self.pattern(code)?);
                Some(Code { code, dont_care, name, ..Code::BLANK })
            }));
            return self.fail(written.unit.as_ref()?.span, "a unit needs `values` or a `scale`");
        }
        let unit = written.unit.as_ref().map_or(Some(Unit::One), |unit| self.unit(unit))?;
        field.unit = Some(unit);
        field.codes = keep_all(
            written.values.iter().filter_map(|(code, value)| self.valued_code(code, value, unit)),
        );
        field.scale = self.scale(written.scale.as_ref()?, unit);
        Some(())
    }

    fn valued_code(&mut self, code: &Text, text: &Text, unit: Unit) -> Option<Code> {
        let (pattern, value) = (self.pattern(code), self.amount(text, unit)?);
        let name = match Quantity::new(value, unit).word() {
            Some(word) => word,
            None if Ratio::parse(text.as_str()).is_ok() => {
                keep_str(text.as_str().replace('\u{2013}', "-"))
            }
            None => keep_str(format!("{value:?}")),
        };
        Some(Code {
            code: pattern?.code,
            dont_care: pattern?.dont_care,
            name,
            value: Some(value),
            ..Code::BLANK
        })
    }

    fn scale(&mut self, scale: &At<written::Scale>, unit: Unit) -> Option<Scale> {
        if !unit.words().is_empty() {
            return self.fail(scale.span, format!("a {unit} has no scale; use `values`"));
        }
        let points: Vec<_> = scale
            .points
            .iter()
            .map(|(code, value)| self.integer(code).zip(self.amount(value, unit)))
            .collect();
        let step = self.amount(&scale.step, unit)?;
        let points = keep_all(points.into_iter().collect::<Option<Vec<_>>>()?);
        let Some(&(code, value)) = points.first().filter(|_| step != Ratio::ZERO) else {
            return self.fail(scale.span, "a scale needs a point, and a step that is not 0");
        };
        let offset =
            step.checked_mul(Ratio::whole(code.into())).and_then(|rise| value.checked_sub(rise));
        let resolved =
            offset.map(|offset| Scale { offset: offset.reduced(), step, points, ..Scale::BLANK });
        // Generated accessors rely on every code having a value, in the base unit too.
        let base = |value| Quantity::new(value, unit).in_unit(unit.dimension().base_unit());
        let fits = |scale: &Scale| {
            let size = |ratio: Option<Ratio>| {
                ratio.map(Ratio::reduced).map(|ratio| {
                    ratio.numerator().unsigned_abs().max(ratio.denominator().unsigned_abs())
                })
            };
            [scale.offset, scale.step]
                .into_iter()
                .all(|ratio| size(base(ratio)).is_some_and(|size| size <= 1 << 30))
        };
        resolved.filter(fits).or_else(|| self.too_large(&scale.step))
    }

    fn check_role_and_limit(
        &mut self,
        written: &At<written::RegisterField>,
        field: &mut Field,
    ) -> Option<()> {
        if let Some((name, row)) =
            written.limit.as_ref().zip(field.limit.and_then(|id| self.rows.get(id)))
            && field.unit.map(Unit::dimension) != Some(row.unit.dimension())
        {
            return self.fail(
                name.span,
                format!("`{name}` limits {}, which this field does not set", row.unit.dimension()),
            );
        }
        match (field.role, &written.active) {
            (Some(role), Some(active)) if role.is_switch() => {
                field.active = self.integer(active)?
            }
            (Some(role), None) if role.is_switch() => {
                return self.fail(
                    written.span,
                    format!("the role `{role}` needs `active`: the code at which it acts"),
                );
            }
            (Some(role), _) if needs_numbers(role) && field.unit != Some(Unit::One) => {
                return self.fail(
                    written.span,
                    format!("the role `{role}` needs `values` or a `scale` of plain numbers"),
                );
            }
            (_, Some(active)) if written.role.is_none() || field.role.is_some() => {
                return self.fail(active.span, "`active` needs a `role` that is a switch");
            }
            _ => {}
        }
        Some(())
    }
}
