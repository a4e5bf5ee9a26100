use crate::{Pages, call};
use relicgl::{Command, Context, Error, Guest, GuestMemory, MAX_PARAMETERS, Options, gl, invoke};

const LOANS: u32 = 0x8000;

fn big_endian_guest() -> (Context, Vec<u8>) {
    let mut options = Options::new(8, 8);
    options.guest = Guest { pointer_size: 4, big_endian: true, loan_area: LOANS.into()..0x10000 };
    (Context::new(&options).unwrap(), vec![0; 0x10000])
}

fn store(ram: &mut [u8], address: u32, values: &[f32]) {
    let bytes: Vec<u8> = values.iter().flat_map(|value| value.to_be_bytes()).collect();
    ram[address as usize..][..bytes.len()].copy_from_slice(&bytes);
}

fn error(context: &mut Context) -> u32 {
    invoke!(context, glGetError()).unwrap() as u32
}

const COVERING_TRIANGLE: [f32; 6] = [-1.0, -1.0, 3.0, -1.0, -1.0, 3.0];

fn is_white(context: &mut Context) -> bool {
    context.frame().bytes().iter().all(|&byte| byte == 255)
}

#[test]
fn no_command_has_more_than_the_stated_parameters() {
    assert!(Command::all().all(|(_, command)| command.parameters().len() <= MAX_PARAMETERS));
}

#[test]
fn arrays_and_indices_are_read_in_the_guests_byte_order_at_draw_time() {
    let (mut context, mut ram) = big_endian_guest();
    call(&mut context, "glVertexPointer", &[2, gl::FLOAT, 0, 0x100], &mut ram[..]).unwrap();
    call(&mut context, "glEnableClientState", &[gl::VERTEX_ARRAY], &mut ram[..]).unwrap();
    call(&mut context, "glColorPointer", &[4, gl::FLOAT, 0, 0xdead_0000], &mut ram[..]).unwrap();
    store(&mut ram, 0x100, &COVERING_TRIANGLE);
    ram[0x200..0x206].copy_from_slice(&[0, 0, 0, 1, 0, 2]);
    let pages = GuestMemory::Paged(&mut Pages(&mut ram));
    call(&mut context, "glDrawElements", &[gl::TRIANGLES, 3, gl::UNSIGNED_SHORT, 0x200], pages)
        .unwrap();
    assert!(is_white(&mut context));
}

#[test]
fn an_array_that_ends_outside_the_guest_is_a_fault_and_draws_nothing() {
    let (mut context, mut ram) = big_endian_guest();
    store(&mut ram, 0xffe8, &COVERING_TRIANGLE);
    call(&mut context, "glVertexPointer", &[2, gl::FLOAT, 0, 0xffe8], &mut ram[..]).unwrap();
    call(&mut context, "glEnableClientState", &[gl::VERTEX_ARRAY], &mut ram[..]).unwrap();
    let result = call(&mut context, "glDrawArrays", &[gl::TRIANGLES, 0, 6], &mut ram[..]);
    assert!(matches!(result, Err(Error::Fault { .. })));
    assert_eq!(error(&mut context), gl::INVALID_OPERATION);
    assert!(context.frame().bytes().iter().all(|&byte| byte == 0));
    call(&mut context, "glDrawArrays", &[gl::TRIANGLES, 0, 3], &mut ram[..]).unwrap();
    assert!(is_white(&mut context));
}

#[test]
fn images_are_packed_in_the_guests_byte_order_unless_it_asks_for_swapping() {
    let (mut context, mut ram) = big_endian_guest();
    invoke!(context, glClearColor(1, 0, 0, 1)).unwrap();
    invoke!(context, glClear(gl::COLOR_BUFFER_BIT)).unwrap();
    for (swap, expected) in [(0, [0xf8, 0]), (1, [0, 0xf8])] {
        invoke!(context, glPixelStorei(gl::PACK_SWAP_BYTES, swap)).unwrap();
        call(
            &mut context,
            "glReadPixels",
            &[0, 0, 1, 1, gl::RGB, gl::UNSIGNED_SHORT_5_6_5, 0x10],
            &mut ram[..],
        )
        .unwrap();
        assert_eq!(ram[0x10..0x12], expected);
    }
}

#[test]
fn a_read_that_ends_outside_the_guest_writes_nothing() {
    let (mut context, mut ram) = big_endian_guest();
    ram.fill(9);
    let result = call(
        &mut context,
        "glReadPixels",
        &[0, 0, 8, 8, gl::RGBA, gl::UNSIGNED_BYTE, 0xff01],
        &mut ram[..],
    );
    assert_eq!(result, Err(Error::Fault { address: 0xff01, len: 256 }));
    assert!(ram.iter().all(|&byte| byte == 9));
}

#[test]
fn strings_are_put_in_the_loan_area_once() {
    let (mut context, mut ram) = big_endian_guest();
    let address = call(&mut context, "glGetString", &[gl::VENDOR], &mut ram[..]).unwrap();
    assert_eq!(&ram[address as usize..][..8], b"relicgl\0");
    assert!(address >= LOANS.into());
    assert_eq!(call(&mut context, "glGetString", &[gl::VENDOR], &mut ram[..]), Ok(address));
    assert_ne!(call(&mut context, "glGetString", &[gl::VERSION], &mut ram[..]), Ok(address));
}

#[test]
fn without_a_loan_area_a_string_is_null() {
    let mut context = Context::new(&Options::new(1, 1)).unwrap();
    assert_eq!(call(&mut context, "glGetString", &[gl::VENDOR], &mut [0; 64][..]), Ok(0));
    assert_eq!(error(&mut context), gl::OUT_OF_MEMORY);
}

#[test]
fn get_pointer_writes_a_pointer_of_the_guests_size() {
    let (mut context, mut ram) = big_endian_guest();
    ram.fill(9);
    call(&mut context, "glNormalPointer", &[gl::FLOAT, 0, 0x1234_5678], &mut ram[..]).unwrap();
    call(&mut context, "glGetPointerv", &[gl::NORMAL_ARRAY_POINTER, 0x20], &mut ram[..]).unwrap();
    assert_eq!(ram[0x20..0x25], [0x12, 0x34, 0x56, 0x78, 9]);
}

#[test]
fn a_mapped_buffer_lives_in_the_guest_and_survives_a_restore() {
    let (mut context, mut ram) = big_endian_guest();
    invoke!(context, glBindBuffer(gl::ARRAY_BUFFER, 1)).unwrap();
    invoke!(context, glBufferData(gl::ARRAY_BUFFER, 24, 0, gl::STATIC_DRAW)).unwrap();
    let address =
        call(&mut context, "glMapBuffer", &[gl::ARRAY_BUFFER, gl::WRITE_ONLY], &mut ram[..])
            .unwrap();
    store(&mut ram, address as u32, &COVERING_TRIANGLE);

    let mut restored = big_endian_guest().0;
    restored.restore(&context.save()).unwrap();
    assert_eq!(call(&mut restored, "glUnmapBuffer", &[gl::ARRAY_BUFFER], &mut ram[..]), Ok(1));
    ram.fill(0);
    call(&mut restored, "glInterleavedArrays", &[gl::V2F, 0, 0], &mut ram[..]).unwrap();
    call(&mut restored, "glDrawArrays", &[gl::TRIANGLES, 0, 3], &mut ram[..]).unwrap();
    assert!(is_white(&mut restored));
}

#[test]
fn mappings_fill_the_loan_area_and_reuse_the_first_gap_that_fits() {
    let (mut context, mut ram) = big_endian_guest();
    let mut map = |context: &mut Context, name: u32, size: u32| {
        invoke!(context, glBindBuffer(gl::ARRAY_BUFFER, name)).unwrap();
        invoke!(context, glBufferData(gl::ARRAY_BUFFER, size, 0, gl::STATIC_DRAW)).unwrap();
        call(context, "glMapBuffer", &[gl::ARRAY_BUFFER, gl::READ_ONLY], &mut ram[..]).unwrap()
    };
    let place = |slot: u32| u64::from(LOANS + 16 * slot);
    for slot in 0..2048 {
        assert_eq!(map(&mut context, slot + 1, 9), place(slot));
    }
    assert_eq!(map(&mut context, 5000, 1), 0);
    assert_eq!(error(&mut context), gl::OUT_OF_MEMORY);

    let names = [4u32, 8, 9].map(u32::to_be_bytes);
    let mut low_ram = [[0; 4], names[0], names[1], names[2]].concat();
    call(&mut context, "glDeleteBuffers", &[3, 4], &mut low_ram[..]).unwrap();
    assert_eq!(map(&mut context, 5000, 17), place(7));
    assert_eq!(map(&mut context, 5001, 16), place(3));
}

#[test]
fn selection_hits_reach_the_guests_buffer() {
    let (mut context, mut ram) = big_endian_guest();
    call(&mut context, "glSelectBuffer", &[4, 0x40], &mut ram[..]).unwrap();
    call(&mut context, "glRenderMode", &[gl::SELECT], &mut ram[..]).unwrap();
    call(&mut context, "glPushName", &[0x0102], &mut ram[..]).unwrap();
    call(&mut context, "glRecti", &[0, 0, 1, 1], &mut ram[..]).unwrap();
    assert_eq!(call(&mut context, "glRenderMode", &[gl::RENDER], &mut ram[..]), Ok(1));
    assert_eq!((&ram[0x40..0x44], &ram[0x4c..0x50]), (&[0, 0, 0, 1][..], &[0, 0, 1, 2][..]));
}

#[test]
fn the_budget_refuses_an_object_and_is_given_back() {
    let mut context = Context::new(Options::new(8, 8).set("memory-budget", "6M").unwrap()).unwrap();
    let mut define = |name: u32| {
        invoke!(context, glBindTexture(gl::TEXTURE_2D, name)).unwrap();
        invoke!(
            context,
            glTexImage2D(
                gl::TEXTURE_2D,
                0,
                gl::RGBA,
                1024,
                1024,
                0,
                gl::RGBA,
                gl::UNSIGNED_BYTE,
                0
            )
        )
    };
    define(1).unwrap();
    assert!(matches!(define(2), Err(Error::Gl { code: gl::OUT_OF_MEMORY, .. })));
    invoke!(context, glDeleteTextures(1, &[1u32])).unwrap();
    assert!(context.memory_used() < 1 << 20);
}

#[test]
fn a_list_that_calls_itself_twice_stops_at_the_work_limit() {
    let mut context = Context::new(Options::new(8, 8).set("work-limit", "10000").unwrap()).unwrap();
    invoke!(context, glNewList(1, gl::COMPILE)).unwrap();
    invoke!(context, glCallList(1)).unwrap();
    invoke!(context, glCallList(1)).unwrap();
    invoke!(context, glEndList()).unwrap();
    assert!(matches!(
        invoke!(context, glCallList(1)),
        Err(Error::Gl { code: gl::OUT_OF_MEMORY, .. })
    ));
    invoke!(context, glRecti(-1, -1, 1, 1)).unwrap();
    assert!(is_white(&mut context));
}

#[test]
fn settings_change_the_strings() {
    let mut options = Options::new(1, 1);
    options.set("renderer", "Voodoo").unwrap().set("extension-year", "1995").unwrap();
    options.set("hide-extensions", "GL_EXT_abgr").unwrap().set("extension-length", "32").unwrap();
    let context = Context::new(&options).unwrap();
    assert_eq!(context.string(gl::RENDERER).unwrap(), "Voodoo");
    assert_eq!(context.string(gl::EXTENSIONS).unwrap(), "GL_EXT_bgra GL_EXT_blend_color ");
}
