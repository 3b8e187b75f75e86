//! The last step: with everything reached, positions and offsets become final.

use super::Linker;
use super::classes::ClassKey;
use super::dispatch::Resolution;
use super::runtime::Roots;
use crate::bytecode::{self, Instr, Marks, Program};
use crate::tree::Erased;

impl Linker<'_> {
    pub fn finish(mut self, roots: Roots) -> (Program, Marks) {
        let offsets = self.lay_out_objects();
        let (resolutions, selectors) = self.resolve_selectors();
        self.patch_code(&offsets, &resolutions);
        for index in 0..self.classes.len() {
            self.classes[index].class.ancestors = self.ancestors(self.classes.keys()[index]);
        }
        let marks = self.marks();
        let program = Program {
            runtime: self.runtime(roots, &offsets),
            fields: self.field_table(&offsets),
            code: self.output.code,
            origins: self.output.origins,
            methods: self.output.methods,
            classes: self.classes.into_values().map(|linked| linked.class).collect(),
            files: self.sema.sources.map().into_files(),
            natives: self.natives.into_values().collect(),
            selectors,
            strings: self.strings.iter().map(|text| Box::from(&**text)).collect(),
            wide_constants: self.wide_constants.into_iter().collect(),
            switches: self.output.switches,
            sweeps: Vec::new(),
            null_messages: self.output.null_messages,
            statics_size: self.statics_size.next_multiple_of(8),
            static_references: self.static_references,
        };
        (program, marks)
    }

    fn patch_code(&mut self, offsets: &[u16], resolutions: &[Resolution]) {
        let output = &mut self.output;
        for (instr, origin) in output.code.iter_mut().zip(&output.origins) {
            if let (Some(access), Some(field)) = (instr.field_access_mut(), origin.field) {
                access.offset = offsets[field.0 as usize];
            }
            match instr {
                Instr::Call(_, target) | Instr::CallOn(_, target) => {
                    *target = output.methods[target.0 as usize].entry()
                }
                Instr::CallVirtual(arguments, selector) => {
                    *instr = resolutions[*selector as usize].call(*arguments)
                }
                _ => {}
            }
        }
    }

    fn ancestors(&self, key: ClassKey) -> Vec<bytecode::ClassId> {
        let mut keys: Vec<_> =
            self.supertypes(key).into_iter().map(|it| ClassKey::Type(Erased::Class(it))).collect();
        if let ClassKey::Type(array @ Erased::Array { .. }) = key {
            keys.extend(self.classes.keys().filter(|other| {
                matches!(other, ClassKey::Type(other @ Erased::Array { .. }) if self.sema.is_erased_subtype(array, *other))
            }));
        }
        keys.into_iter().filter(|&other| other != key).filter_map(|other| self.find_class(other)).collect()
    }
}
