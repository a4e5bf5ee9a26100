//! Geometry from a big-endian 32-bit guest, through the embedding interface.

use relicgl::gl::*;
use relicgl::{Command, Context, Error, Guest, GuestMemory, Options, PagedMemory};
use std::ops::Range;

const POSITIONS: u32 = 16;
const INDICES: u32 = 64;
const COUNTS: u32 = 80;
const STARTS: u32 = 96;
const FEEDBACK_ARRAY: u32 = 256;
const END: u32 = 1024;

/// In window coordinates, the two points at `POSITIONS`.
const FIRST: [f32; 2] = [2.0, 4.0];
const SECOND: [f32; 2] = [5.0, 7.0];

/// Memory that notes which ranges were read.
struct Ram {
    bytes: Vec<u8>,
    reads: Vec<Range<usize>>,
}

impl PagedMemory for Ram {
    fn read(&mut self, address: u64, bytes: &mut [u8]) -> bool {
        let range = address as usize..address as usize + bytes.len();
        self.reads.push(range.clone());
        self.bytes.get(range).map(|source| bytes.copy_from_slice(source)).is_some()
    }

    fn write(&mut self, address: u64, bytes: &[u8]) -> bool {
        let target = self.bytes.get_mut(address as usize..address as usize + bytes.len());
        target.map(|target| target.copy_from_slice(bytes)).is_some()
    }
}

struct Machine {
    context: Context,
    ram: Ram,
}

impl Machine {
    /// Has two points of doubles as its vertex array, and the indices 1 and 0, and is in feedback mode.
    fn new() -> Self {
        let mut options = Options::new(8, 8);
        options.guest = Guest { pointer_size: 4, big_endian: true, loan_area: 0..0 };
        options.set("work-limit", "10000").unwrap().set("memory-budget", "1M").unwrap();
        let ram = Ram { bytes: vec![0; END as usize], reads: Vec::new() };
        let mut machine = Self { context: Context::new(&options).unwrap(), ram };
        machine.store(POSITIONS, &[-0.5f64, 0.0, 0.25, 0.75].map(f64::to_be_bytes));
        machine.store(INDICES, &[1u16, 0].map(u16::to_be_bytes));
        machine.call("glEnableClientState", &[VERTEX_ARRAY]);
        machine.call("glVertexPointer", &[2, DOUBLE, 0, POSITIONS]);
        machine.call("glFeedbackBuffer", &[(END - FEEDBACK_ARRAY) / 4, _2D, FEEDBACK_ARRAY]);
        machine.call("glRenderMode", &[FEEDBACK]);
        machine
    }

    fn store<const N: usize>(&mut self, address: u32, values: &[[u8; N]]) {
        assert!(self.ram.write(address.into(), values.as_flattened()));
    }

    fn try_call(&mut self, name: &str, arguments: &[u32]) -> Result<u64, Error> {
        let words: Vec<u64> = arguments.iter().map(|&argument| argument.into()).collect();
        self.context.call(Command::named(name).unwrap(), &words, GuestMemory::Paged(&mut self.ram))
    }

    fn call(&mut self, name: &str, arguments: &[u32]) -> u32 {
        self.try_call(name, arguments).unwrap() as u32
    }

    /// Leaves feedback mode, and gives the values that it wrote.
    fn fed_back(&mut self) -> Vec<f32> {
        let count = self.call("glRenderMode", &[RENDER]) as usize;
        let values = &self.ram.bytes[FEEDBACK_ARRAY as usize..].as_chunks().0[..count];
        values.iter().map(|&value| f32::from_be_bytes(value)).collect()
    }

    fn points(&mut self) -> Vec<[f32; 2]> {
        self.fed_back().chunks(3).map(|point| [point[1], point[2]]).collect()
    }
}

#[test]
fn client_arrays_and_indices_are_swapped() {
    let mut machine = Machine::new();
    machine.call("glDrawElements", &[POINTS, 2, UNSIGNED_SHORT, INDICES]);
    assert_eq!(machine.points(), [SECOND, FIRST]);
}

#[test]
fn the_contents_of_buffer_objects_are_swapped() {
    let mut machine = Machine::new();
    machine.call("glBindBuffer", &[ARRAY_BUFFER, 1]);
    machine.call("glBindBuffer", &[ELEMENT_ARRAY_BUFFER, 1]);
    machine.call("glBufferData", &[ARRAY_BUFFER, 64, POSITIONS, STATIC_DRAW]);
    machine.call("glVertexPointer", &[2, DOUBLE, 0, 0]);
    machine.call("glDrawElements", &[POINTS, 2, UNSIGNED_SHORT, INDICES - POSITIONS]);
    assert_eq!(machine.points(), [SECOND, FIRST]);
}

#[test]
fn the_counts_and_pointers_of_several_objects_are_the_guests() {
    let mut machine = Machine::new();
    machine.store(COUNTS, &[1u32, 2].map(u32::to_be_bytes));
    machine.store(STARTS, &[INDICES + 2, INDICES].map(u32::to_be_bytes));
    machine.call("glMultiDrawElements", &[POINTS, COUNTS, UNSIGNED_SHORT, STARTS, 2]);
    machine.store(STARTS, &[1u32, 0].map(u32::to_be_bytes));
    machine.call("glMultiDrawArrays", &[POINTS, STARTS, COUNTS, 2]);
    assert_eq!(machine.points(), [FIRST, SECOND, FIRST, SECOND, FIRST, SECOND]);
}

#[test]
fn only_the_drawn_part_of_enabled_arrays_is_read_and_only_when_drawing() {
    let mut machine = Machine::new();
    machine.ram.reads.clear();
    machine.call("glColorPointer", &[4, FLOAT, 0, END]);
    machine.call("glVertexPointer", &[2, DOUBLE, 0, POSITIONS]);
    assert_eq!(machine.ram.reads, []);
    machine.call("glDrawArrays", &[POINTS, 1, 1]);
    let second = POSITIONS as usize + 16..POSITIONS as usize + 32;
    assert!(
        machine.ram.reads.iter().all(|read| read.start >= second.start && read.end <= second.end)
    );
    machine.store(POSITIONS + 16, &[[0; 16]]);
    assert_eq!(machine.points(), [SECOND]);
}

#[test]
fn an_array_that_leaves_guest_memory_is_a_fault_and_draws_nothing() {
    let mut machine = Machine::new();
    machine.store(COUNTS, &[1u32, 1].map(u32::to_be_bytes));
    machine.store(STARTS, &[0, END].map(u32::to_be_bytes));
    let calls: [(&str, &[u32]); 4] = [
        ("glDrawArrays", &[POINTS, 0, 64]),
        ("glMultiDrawArrays", &[POINTS, STARTS, COUNTS, 2]),
        ("glDrawElements", &[POINTS, 2, UNSIGNED_INT, STARTS]),
        ("glDrawElements", &[POINTS, 2, UNSIGNED_BYTE, END - 1]),
    ];
    for (name, arguments) in calls {
        assert!(matches!(machine.try_call(name, arguments), Err(Error::Fault { .. })), "{name}");
        assert_eq!(machine.call("glGetError", &[]), INVALID_OPERATION);
    }
    assert!(machine.points().is_empty());
}

#[test]
fn arrays_and_meshes_beyond_the_work_limit_are_refused() {
    let mut machine = Machine::new();
    machine.call("glEnable", &[MAP2_VERTEX_3]);
    let calls: [(&str, &[u32]); 2] =
        [("glDrawArrays", &[POINTS, 0, 10_001]), ("glEvalMesh2", &[POINT, 0, 100, 0, 100])];
    for (name, arguments) in calls {
        machine.call(name, arguments);
        assert_eq!(machine.call("glGetError", &[]), OUT_OF_MEMORY, "{name}");
    }
    assert!(machine.points().is_empty());
}

#[test]
fn an_endless_object_in_a_display_list_runs_out_of_budget() {
    let mut machine = Machine::new();
    machine.call("glNewList", &[1, COMPILE]);
    machine.call("glBegin", &[POINTS]);
    (0..100_000).for_each(|_| _ = machine.call("glVertex2i", &[0, 0]));
    machine.call("glEnd", &[]);
    machine.call("glEndList", &[]);
    assert_eq!(machine.call("glGetError", &[]), OUT_OF_MEMORY);
    assert!(machine.context.memory_used() <= 1 << 20);
}

#[test]
fn a_state_saved_between_any_two_vertices_goes_on_the_same() {
    let strip: [(&str, &[u32]); 7] = [
        ("glBegin", &[TRIANGLE_STRIP]),
        ("glArrayElement", &[0]),
        ("glColor3ub", &[1, 2, 3]),
        ("glVertex2i", &[0, 0]),
        ("glArrayElement", &[1]),
        ("glVertex2i", &[1, 0]),
        ("glEnd", &[]),
    ];
    let in_list = [&[("glNewList", &[1, COMPILE][..])], &strip[..], &[("glEndList", &[])]].concat();
    let calls = [&strip[..], &in_list, &[("glCallList", &[1])]].concat();
    let run = |saved_at: Option<usize>| {
        let mut machine = Machine::new();
        for (at, (name, arguments)) in calls.iter().enumerate() {
            if saved_at == Some(at) {
                let state = machine.context.save();
                machine.context = Machine::new().context;
                machine.context.restore(&state).unwrap();
            }
            machine.call(name, arguments);
        }
        machine.fed_back()
    };
    let expected = run(None);
    assert_eq!(expected.len(), 4 * (2 + 3 * 2));
    (0..calls.len()).for_each(|at| assert_eq!(run(Some(at)), expected, "saved before call {at}"));
}
