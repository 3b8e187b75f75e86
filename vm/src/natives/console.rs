//! Natives for the program's console and command line.

use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::Fault;

use super::Body;
use crate::check::{Location, Touch};
use crate::machine::{Abrupt, Machine, Step};
use crate::threads::{Wait, Waiting};
use crate::{End, Moment, Stream};

/// The program time that printing takes, in nanoseconds: about what it takes in Java.
const PRINT_TIME: u64 = 10_000;

/// The time that the user takes before the first key, so that other threads get going meanwhile.
const TYPING_TIME: u64 = 100_000_000;

#[derive(Default)]
pub(crate) struct Console {
    /// The first half of a character that is being printed in two calls.
    half_printed: Option<u16>,
    has_read: bool,
}

pub(super) fn bind(name: &str) -> Option<Body> {
    Some(match name {
        "print" => runtime!(
            |vm, stream: u32, text: Ref, from: u32, length: u32| vm.print(stream, text, from, length)?
        ),
        "printByte" => runtime!(|vm, stream: u32, byte: u32| vm.print_bytes(stream, &[byte as u8])?),
        "readByte" => runtime!(|vm| vm.read_byte()?),
        "argumentCount" => runtime!(|vm| vm.options.arguments.len() as u32),
        "argument" => runtime!(|vm, index: u32| vm.new_string(&vm.options.arguments[index as usize])?),
        "unsupported" => Body::Runtime(|vm, what| Err(vm.unsupported(vm.text(vm.stack.reference(what))))),
        _ => return None,
    })
}

impl Machine<'_> {
    fn print(&mut self, stream: u32, text: Ref, from: u32, length: u32) -> Step {
        let memory = self.heap.memory();
        let end = from
            .checked_add(length)
            .filter(|&end| end <= memory.length_of(text))
            .ok_or(Fault::IndexOutOfBounds)?;
        let unit = |index: u32| memory.get::<u16>(text.address() + offset::ELEMENTS + 2 * index as usize);
        let held_back = (length > 0).then(|| unit(end - 1)).filter(|last| (0xd800..0xdc00).contains(last));
        let earlier = std::mem::replace(&mut self.console.half_printed, held_back);
        let units = earlier.into_iter().chain((from..end - u32::from(held_back.is_some())).map(unit));
        let mut text = String::with_capacity(length as usize);
        text.extend(char::decode_utf16(units).map(|decoded| decoded.unwrap_or('?')));
        self.print_bytes(stream, text.as_bytes())
    }

    fn print_bytes(&mut self, stream: u32, bytes: &[u8]) -> Step {
        let stream = if stream == 1 { Stream::Output } else { Stream::Error };
        self.spin.note_effect();
        self.narrate(|_, show| show(Moment::Prints(stream, bytes)));
        self.clock.skip(PRINT_TIME);
        self.switch_soon |= self.dice.one_in(4);
        self.host.print(stream, bytes).map_err(|_| Abrupt::End(End::OutputClosed))
    }

    fn read_byte(&mut self) -> Step<i32> {
        self.take_wake();
        if !std::mem::replace(&mut self.console.has_read, true) && self.threads.live.len() > 1 {
            let mut waiting = Waiting::interruptible(Wait::Sleep, self.deadline(Some(TYPING_TIME)));
            waiting.interruptible = false;
            return Err(self.block(waiting));
        }
        self.touch(Location::WORLD, Touch::Write);
        let byte = self.host.read_byte();
        self.forget_real_time();
        if byte.is_some() {
            self.spin.note_effect();
        }
        Ok(byte.map_or(-1, i32::from))
    }
}
