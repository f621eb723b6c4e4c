//! What a module adds to the controller that it names.

use panelspec_core::Panel;
use panelspec_core::tables::{Firmness, Glass, HostBus, ModuleController, ModuleRequirement};

use super::buses::MOST_PIXELS;
use super::names::Names;
use crate::diagnostics::Diagnostic;
use crate::resolve::{Resolver, keep, keep_all, optional, prose};
use crate::written::{self, At, Text};

/// Gives the tables of the controller that a module names.
pub(crate) type FindController<'a> = dyn FnMut(&Text) -> Result<&'static Panel, Diagnostic> + 'a;

impl Resolver<'_> {
    /// The controller of this name. Settings then name its fields.
    pub(super) fn chip(&mut self, name: &Text) -> Option<&'static Panel> {
        let chip = (self.find_controller)(name).map_err(|error| self.errors.push(error)).ok()?;
        let Some(commands) = chip.commands else {
            return self
                .fail(name.span, format!("`{name}` is no controller: it has no `commands`"));
        };
        self.index_fields(commands.rows.iter().copied());
        Some(chip)
    }

    pub(super) fn module_controller(
        &mut self,
        written: &At<written::Controller>,
        chip: &'static Panel,
        own_buses: &[&'static HostBus],
        names: &Names,
    ) -> &'static ModuleController {
        let id = self.place("controller", written.span);
        let mut required = Vec::new();
        for (number, each) in written.required.iter().enumerate() {
            required.extend(self.module_requirement(number, each, names));
        }
        let buses = self.buses_of_module(&written.buses, chip, own_buses);
        keep(ModuleController {
            part: chip,
            source: prose(&written.source),
            page: self.page(&written.page),
            about: optional(&written.about),
            buses,
            glass: written.glass.as_ref().and_then(|glass| self.glass(glass)),
            required: keep_all(required),
            inferred: optional(&written.inferred),
            errata: self.errata(id, &written.errata),
            ..ModuleController::BLANK
        })
    }

    /// The buses of `chip` that are `named`, each with the module's own table if it has one.
    fn buses_of_module(
        &mut self,
        named: &[Text],
        chip: &Panel,
        own: &[&'static HostBus],
    ) -> &'static [&'static HostBus] {
        let mut buses = chip.buses.to_vec();
        if !named.is_empty() {
            buses = named.iter().filter_map(|name| self.find_bus(name, chip)).collect();
        }
        for &bus in own {
            let span = self.resolved.place(&format!("buses.{}", bus.name).into());
            match buses.iter_mut().find(|other| other.name == bus.name) {
                Some(other) if other.kind == bus.kind => *other = bus,
                Some(other) => {
                    let message = format!("this bus of {} is `{}`", chip.model, other.kind);
                    self.errors.push(Diagnostic::at(span, message));
                }
                None => {
                    let error = Diagnostic::at(span, "the module does not bring out this bus");
                    self.errors.push(
                        error.help("name it as its controller does, in `controller.buses` too"),
                    );
                }
            }
        }
        keep_all(buses)
    }

    fn find_bus(&mut self, name: &Text, chip: &Panel) -> Option<&'static HostBus> {
        chip.buses.iter().copied().find(|bus| bus.name == name.as_str()).or_else(|| {
            let error = Diagnostic::at(name.span, format!("{} has no bus `{name}`", chip.model));
            self.report(error.suggest(name.as_str(), chip.buses.iter().map(|bus| bus.name)))
        })
    }

    fn glass(&mut self, glass: &written::Glass) -> Option<Glass> {
        Some(Glass {
            columns: self.integer_in(&glass.columns, 1, MOST_PIXELS)?,
            rows: self.integer_in(&glass.rows, 1, MOST_PIXELS)?,
            column_offset: self.offset(&glass.column_offset)?,
            row_offset: self.offset(&glass.row_offset)?,
            bgr: glass.bgr,
            inverted: glass.inverted,
            ..Glass::BLANK
        })
    }

    fn offset(&mut self, text: &Option<Text>) -> Option<u16> {
        text.as_ref().map_or(Some(0), |text| self.integer_in(text, 0, MOST_PIXELS))
    }

    fn module_requirement(
        &mut self,
        number: usize,
        written: &At<written::ModuleRequirement>,
        names: &Names,
    ) -> Option<ModuleRequirement> {
        let id = self.place(format!("controller.required[{number}]"), written.span);
        let command = match (&written.command, written.settings.is_empty()) {
            (Some(name), true) => Some(self.find_command(name, names)?.index),
            (None, false) => None,
            _ => {
                return self
                    .fail(written.span, "a requirement has either `settings` or a `command`");
            }
        };
        Some(ModuleRequirement {
            settings: self.settings(&written.settings),
            command,
            about: optional(&written.about),
            source: prose(&written.source),
            page: self.page(&written.page),
            firmness: self.optional_word(&written.firmness).unwrap_or(Firmness::Firm),
            inferred: optional(&written.inferred),
            errata: self.errata(id, &written.errata),
            ..ModuleRequirement::BLANK
        })
    }
}
