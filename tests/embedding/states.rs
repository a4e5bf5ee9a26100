use relicgl::{
    Context, Error, FrameLayout, Options, PixelFormat, gl, invoke, restore_all, save_all,
};

fn context() -> Context {
    Context::new(&Options::new(16, 16)).unwrap()
}

fn cleared_to(red: f32) -> Context {
    let mut context = context();
    invoke!(context, glClearColor(red, 0, 0, 1)).unwrap();
    invoke!(context, glClear(gl::COLOR_BUFFER_BIT)).unwrap();
    context
}

fn refusal(state: &[u8]) -> String {
    let mut live = cleared_to(0.2);
    let before = live.save();
    let Err(Error::State(reason)) = live.restore(state) else { panic!("the state was taken") };
    assert!(live.save() == before, "the live context changed");
    reason
}

#[test]
fn a_truncated_state_is_refused() {
    let state = cleared_to(1.0).save();
    for len in [0, 5, 23, 24, 100, state.len() - 1] {
        assert!(refusal(&state[..len]).contains("truncated"), "at {len}");
    }
}

#[test]
fn a_state_with_any_bit_changed_is_refused() {
    let (mut state, mut random) = (cleared_to(1.0).save(), fastrand::Rng::with_seed(1));
    for at in (0..24).chain((0..100).map(|_| random.usize(24..state.len())).collect::<Vec<_>>()) {
        state[at] ^= 0x10;
        assert!(at < 24 || refusal(&state).contains("checksum"));
        assert!(context().restore(&state).is_err());
        state[at] ^= 0x10;
    }
}

#[test]
fn a_newer_state_is_refused() {
    let mut state = cleared_to(1.0).save();
    state[8] += 1;
    assert!(refusal(&state).contains("newer"));
}

#[test]
fn a_state_of_another_format_is_refused() {
    let mut options = Options::new(16, 16);
    options.format = PixelFormat::Rgb565;
    assert!(refusal(&Context::new(&options).unwrap().save()).contains("pixel format"));
}

#[test]
fn a_state_beyond_the_budget_is_refused() {
    let state = Context::new(&Options::new(512, 512)).unwrap().save();
    let mut small = Context::new(Options::new(8, 8).set("memory-budget", "1M").unwrap()).unwrap();
    assert!(small.restore(&state).unwrap_err().to_string().contains("budget"));
}

#[test]
fn a_restore_fills_the_callers_buffer_and_goes_on_drawing_into_it() {
    let (state, mut live) = (cleared_to(1.0).save(), context());
    live.set_buffer(
        FrameLayout { stride: 68, top_down: true, ..FrameLayout::new(16, 16) },
        vec![7; 68 * 16],
    )
    .unwrap();
    live.restore(&state).unwrap();
    assert_eq!(live.frame().bytes()[60..72], [255, 0, 0, 255, 7, 7, 7, 7, 255, 0, 0, 255]);
    invoke!(live, glRecti(-1, 0, 1, 1)).unwrap();
    assert_eq!(live.frame().bytes()[60..72], [255, 255, 255, 255, 7, 7, 7, 7, 255, 255, 255, 255]);

    live.set_buffer(FrameLayout::new(4, 4), vec![0; 64]).unwrap();
    assert!(live.restore(&state).unwrap_err().to_string().contains("16 by 16"));
}

#[test]
fn contexts_saved_together_still_share() {
    let mut first = context();
    let mut second = first.share(&Options::new(4, 4)).unwrap();
    let state = save_all(&mut [&mut first, &mut second]);
    let (mut first, mut second) = (context(), context());
    assert!(first.restore(&state).is_err());
    restore_all(&mut [&mut first, &mut second], &state).unwrap();
    let list = invoke!(first, glGenLists(1)).unwrap();
    assert_eq!(invoke!(second, glIsList(list as u32)), Ok(1));
}
