//! Natives for objects, classes and stack traces.

use racevm_gc::Ref;
use racevm_lang::bytecode::{Class, ClassId, Method, Pc};

use super::Body;
use crate::exceptions::MAX_TRACE;
use crate::machine::{Machine, Step};

pub(super) fn bind(name: &str) -> Option<Body> {
    Some(match name {
        "identityHash" => {
            runtime!(|vm, object: Option<Ref>| object.map_or(0, |object| vm.identity_hash(object)))
        }
        "copy" => runtime!(|vm, object: Ref| vm.copy_object(object)?),
        "newArrayLike" => {
            runtime!(|vm, array: Ref, length: i32| vm.allocate_array(vm.class_of(array), length)?)
        }
        "arraycopy" => runtime!(|vm, from: Ref, from_index: i32, to: Ref, to_index: i32, length: i32| {
            vm.copy_array((from, from_index), (to, to_index), length)?
        }),
        "arrayLength" => runtime!(|vm, array: Ref| vm.heap.memory().length_of(array)),
        "intern" => runtime!(|vm, string: Ref| vm.intern(string)),
        "collectGarbage" => runtime!(|vm| {
            vm.collect_garbage();
            vm.note_bulk_work(100 + vm.heap.live_bytes() / 8);
        }),
        "collectWeakly" => runtime!(|vm, referents: Ref| vm.collect_weakly(referents)),

        "classOf" => runtime!(|vm, object: Ref| vm.class_object(vm.class_of(object))?),
        "className" => runtime!(|vm, class: Ref| vm.new_string(&vm.class(class).name)?),
        "simpleName" => runtime!(|vm, class: Ref| vm.new_string(&vm.class(class).simple_name)?),
        "superclass" => runtime!(|vm, class: Ref| {
            let class = vm.class(class);
            vm.optional_class(class.superclass.filter(|_| !class.is_interface))?
        }),
        "componentType" => {
            runtime!(|vm, class: Ref| vm.optional_class(vm.class(class).element.map(|it| it.class))?)
        }
        "isInterface" => runtime!(|vm, class: Ref| vm.class(class).is_interface),
        "isSubclass" => runtime!(|vm, class: Ref, ancestor: Ref| {
            vm.program.is_subclass(vm.described_class(class), vm.described_class(ancestor))
        }),
        "initialized" => runtime!(
            |vm, class: u32, succeeded: bool| vm.finish_initializing(ClassId(class as u16), succeeded)
        ),

        "stackOf" => runtime!(|vm, thread: Ref| {
            let alive = vm.thread_of(thread).filter(|&thread| vm.threads.get(thread).is_some());
            let frames = alive.into_iter().flat_map(|thread| vm.visible(vm.call_stack(thread).positions()));
            vm.position_array(frames.take(MAX_TRACE).collect())?
        }),
        "stackFor" => runtime!(|vm, exception: Ref| vm.position_array(vm.trace_for(exception))?),
        "frameClass" => runtime!(|vm, pc: u32| vm.new_string(&vm.program[vm.method(pc).class].name)?),
        "frameMethod" => runtime!(|vm, pc: u32| vm.new_string(&vm.method(pc).name)?),
        "frameFile" => runtime!(|vm, pc: u32| vm.new_string(&vm.program.file_at(Pc(pc)).name())?),
        "frameLine" => runtime!(|vm, pc: u32| vm.program.line_at(Pc(pc))),
        "uncaught" => runtime!(|vm, exception: Ref, message: Option<Ref>, stack: Option<Ref>| {
            let stack = stack.map(|stack| vm.elements(stack).map(Pc).collect());
            vm.record_uncaught(exception, message.map(|message| vm.text(message)), stack.unwrap_or_default())
        }),
        _ => return None,
    })
}

impl<'a> Machine<'a> {
    /// Drawn, not taken from the address, so that it is the same under every collector.
    fn identity_hash(&mut self, object: Ref) -> i32 {
        let record = self.record_of(object);
        self.records[record].identity_hash.unwrap_or_else(|| {
            let hash = (self.draw() >> 33) as i32;
            *self.records[record].identity_hash.insert(hash)
        })
    }

    fn class(&self, object: Ref) -> &'a Class {
        &self.program[self.described_class(object)]
    }

    fn method(&self, pc: u32) -> &'a Method {
        self.program.method_at(Pc(pc))
    }

    fn optional_class(&mut self, class: Option<ClassId>) -> Step<Ref> {
        class.map_or(Ok(Ref::NULL), |class| self.class_object(class))
    }

    fn position_array(&mut self, positions: Vec<Pc>) -> Step<Ref> {
        let positions: Vec<u32> = positions.into_iter().map(|pc| pc.0).collect();
        self.array_of(self.program.runtime.int_array, &positions)
    }
}
