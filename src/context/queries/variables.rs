//! The `glGet` rows of the variables in `state`, in the order of §6.2.

use crate::context::Context;
use crate::gl;
use crate::state::{HintTarget, MatrixStack, PixelMap};
use crate::texture::Component;
use crate::value::{Enumerant, Scalar, Value};

queries! {
    #[inline(always)]
    pub fn query(context) {
        CURRENT_COLOR => Value::normalized(context.state.current.color),
        CURRENT_SECONDARY_COLOR => Value::normalized(context.state.current.secondary_color),
        CURRENT_INDEX => context.state.current.index,
        CURRENT_TEXTURE_COORDS => context.state.current.tex_coords[context.state.active_texture],
        CURRENT_NORMAL => Value::normalized(context.state.current.normal),
        CURRENT_FOG_COORD => context.state.current.fog_coord,
        EDGE_FLAG => context.state.current.edge_flag,
        CURRENT_RASTER_POSITION => context.state.raster_position.position,
        CURRENT_RASTER_DISTANCE => context.state.raster_position.distance,
        CURRENT_RASTER_COLOR => Value::normalized(context.state.raster_position.color),
        CURRENT_RASTER_INDEX => context.state.raster_position.index,
        CURRENT_RASTER_TEXTURE_COORDS => context.state.raster_position.tex_coords[context.state.active_texture],
        CURRENT_RASTER_POSITION_VALID => context.state.raster_position.valid,

        MODELVIEW_MATRIX => context.state.modelview.top.elements(),
        PROJECTION_MATRIX => context.state.projection.top.elements(),
        TEXTURE_MATRIX => texture_matrices(context).top.elements(),
        COLOR_MATRIX => context.state.color_matrix.top.elements(),
        TRANSPOSE_MODELVIEW_MATRIX => context.state.modelview.top.transposed().elements(),
        TRANSPOSE_PROJECTION_MATRIX => context.state.projection.top.transposed().elements(),
        TRANSPOSE_TEXTURE_MATRIX => texture_matrices(context).top.transposed().elements(),
        TRANSPOSE_COLOR_MATRIX => context.state.color_matrix.top.transposed().elements(),
        MODELVIEW_STACK_DEPTH => context.state.modelview.depth(),
        PROJECTION_STACK_DEPTH => context.state.projection.depth(),
        TEXTURE_STACK_DEPTH => texture_matrices(context).depth(),
        COLOR_MATRIX_STACK_DEPTH => context.state.color_matrix.depth(),
        MATRIX_MODE => context.state.matrix_mode,
        VIEWPORT => {
            let viewport = &context.state.viewport;
            rectangle(viewport.x, viewport.y, viewport.width, viewport.height)
        },
        DEPTH_RANGE => Value::normalized(context.state.viewport.depth_range),

        FOG_COLOR => Value::normalized(context.state.fog.color),
        FOG_INDEX => context.state.fog.index,
        FOG_DENSITY => context.state.fog.density,
        FOG_START => context.state.fog.start,
        FOG_END => context.state.fog.end,
        FOG_MODE => context.state.fog.mode,
        FOG_COORD_SRC => context.state.fog.source,
        SHADE_MODEL => context.state.lighting.shade_model,
        COLOR_MATERIAL_PARAMETER => context.state.lighting.color_material_parameter,
        COLOR_MATERIAL_FACE => context.state.lighting.color_material_face,
        LIGHT_MODEL_AMBIENT => Value::normalized(context.state.lighting.ambient),
        LIGHT_MODEL_LOCAL_VIEWER => context.state.lighting.local_viewer,
        LIGHT_MODEL_TWO_SIDE => context.state.lighting.two_side,
        LIGHT_MODEL_COLOR_CONTROL => context.state.lighting.color_control,

        POINT_SIZE => context.state.point.size,
        POINT_SIZE_MIN => context.state.point.size_min,
        POINT_SIZE_MAX => context.state.point.size_max,
        POINT_FADE_THRESHOLD_SIZE => context.state.point.fade_threshold,
        POINT_DISTANCE_ATTENUATION => context.state.point.distance_attenuation,
        LINE_WIDTH => context.state.line.width,
        LINE_STIPPLE_PATTERN => context.state.line.stipple_pattern,
        LINE_STIPPLE_REPEAT => context.state.line.stipple_repeat,
        CULL_FACE_MODE => context.state.polygon.cull_face,
        FRONT_FACE => context.state.polygon.front_face,
        POLYGON_MODE => context.state.polygon.modes,
        POLYGON_OFFSET_FACTOR => context.state.polygon.offset_factor,
        POLYGON_OFFSET_UNITS => context.state.polygon.offset_units,
        SAMPLE_COVERAGE_VALUE => context.state.multisample.coverage_value,
        SAMPLE_COVERAGE_INVERT => context.state.multisample.coverage_invert,
        ACTIVE_TEXTURE => gl::TEXTURE0 + context.state.active_texture as u32,

        SCISSOR_BOX => {
            let scissor = &context.state.scissor;
            rectangle(scissor.x, scissor.y, scissor.width, scissor.height)
        },
        ALPHA_TEST_FUNC => context.state.color_buffer.alpha_func,
        ALPHA_TEST_REF => Scalar::Normalized(context.state.color_buffer.alpha_ref.into()),
        ACTIVE_STENCIL_FACE_EXT => if context.state.stencil.back_is_active { gl::BACK } else { gl::FRONT },
        STENCIL_FUNC => context.state.stencil.active().func,
        STENCIL_VALUE_MASK => context.state.stencil.active().value_mask,
        STENCIL_REF => stencil_reference(context),
        STENCIL_FAIL => context.state.stencil.active().fail,
        STENCIL_PASS_DEPTH_FAIL => context.state.stencil.active().depth_fail,
        STENCIL_PASS_DEPTH_PASS => context.state.stencil.active().depth_pass,
        DEPTH_FUNC => context.state.depth.func,
        BLEND_SRC | BLEND_SRC_RGB => context.state.color_buffer.blend_rgb.src,
        BLEND_DST | BLEND_DST_RGB => context.state.color_buffer.blend_rgb.dst,
        BLEND_SRC_ALPHA => context.state.color_buffer.blend_alpha.src,
        BLEND_DST_ALPHA => context.state.color_buffer.blend_alpha.dst,
        BLEND_EQUATION => context.state.color_buffer.blend_rgb.equation,
        BLEND_EQUATION_ALPHA => context.state.color_buffer.blend_alpha.equation,
        BLEND_COLOR => Value::normalized(context.state.color_buffer.blend_color),
        LOGIC_OP_MODE => context.state.color_buffer.logic_op,

        INDEX_WRITEMASK => context.state.color_buffer.index_mask,
        COLOR_WRITEMASK => context.state.color_buffer.color_mask,
        DEPTH_WRITEMASK => context.state.depth.mask,
        STENCIL_WRITEMASK => context.state.stencil.active().write_mask,
        COLOR_CLEAR_VALUE => Value::normalized(context.state.color_buffer.clear_color),
        INDEX_CLEAR_VALUE => context.state.color_buffer.clear_index,
        DEPTH_CLEAR_VALUE => Scalar::Normalized(context.state.depth.clear),
        STENCIL_CLEAR_VALUE => context.state.stencil.clear,
        ACCUM_CLEAR_VALUE => Value::normalized(context.state.accum_clear),

        UNPACK_SWAP_BYTES => context.client.unpack.swap_bytes,
        UNPACK_LSB_FIRST => context.client.unpack.lsb_first,
        UNPACK_ROW_LENGTH => context.client.unpack.row_length,
        UNPACK_IMAGE_HEIGHT => context.client.unpack.image_height,
        UNPACK_SKIP_PIXELS => context.client.unpack.skip_pixels,
        UNPACK_SKIP_ROWS => context.client.unpack.skip_rows,
        UNPACK_SKIP_IMAGES => context.client.unpack.skip_images,
        UNPACK_ALIGNMENT => context.client.unpack.alignment,
        PACK_SWAP_BYTES => context.client.pack.swap_bytes,
        PACK_LSB_FIRST => context.client.pack.lsb_first,
        PACK_ROW_LENGTH => context.client.pack.row_length,
        PACK_IMAGE_HEIGHT => context.client.pack.image_height,
        PACK_SKIP_PIXELS => context.client.pack.skip_pixels,
        PACK_SKIP_ROWS => context.client.pack.skip_rows,
        PACK_SKIP_IMAGES => context.client.pack.skip_images,
        PACK_ALIGNMENT => context.client.pack.alignment,
        PACK_INVERT_MESA => context.client.pack.invert,

        MAP_COLOR => context.state.pixel.map_color,
        MAP_STENCIL => context.state.pixel.map_stencil,
        INDEX_SHIFT => context.state.pixel.index_shift,
        INDEX_OFFSET => context.state.pixel.index_offset,
        DEPTH_SCALE => context.state.pixel.depth_scale,
        DEPTH_BIAS => context.state.pixel.depth_bias,
        RED_SCALE => context.state.pixel.color.scale[0],
        GREEN_SCALE => context.state.pixel.color.scale[1],
        BLUE_SCALE => context.state.pixel.color.scale[2],
        ALPHA_SCALE => context.state.pixel.color.scale[3],
        RED_BIAS => context.state.pixel.color.bias[0],
        GREEN_BIAS => context.state.pixel.color.bias[1],
        BLUE_BIAS => context.state.pixel.color.bias[2],
        ALPHA_BIAS => context.state.pixel.color.bias[3],
        POST_CONVOLUTION_RED_SCALE => context.state.pixel.post_convolution.scale[0],
        POST_CONVOLUTION_GREEN_SCALE => context.state.pixel.post_convolution.scale[1],
        POST_CONVOLUTION_BLUE_SCALE => context.state.pixel.post_convolution.scale[2],
        POST_CONVOLUTION_ALPHA_SCALE => context.state.pixel.post_convolution.scale[3],
        POST_CONVOLUTION_RED_BIAS => context.state.pixel.post_convolution.bias[0],
        POST_CONVOLUTION_GREEN_BIAS => context.state.pixel.post_convolution.bias[1],
        POST_CONVOLUTION_BLUE_BIAS => context.state.pixel.post_convolution.bias[2],
        POST_CONVOLUTION_ALPHA_BIAS => context.state.pixel.post_convolution.bias[3],
        POST_COLOR_MATRIX_RED_SCALE => context.state.pixel.post_color_matrix.scale[0],
        POST_COLOR_MATRIX_GREEN_SCALE => context.state.pixel.post_color_matrix.scale[1],
        POST_COLOR_MATRIX_BLUE_SCALE => context.state.pixel.post_color_matrix.scale[2],
        POST_COLOR_MATRIX_ALPHA_SCALE => context.state.pixel.post_color_matrix.scale[3],
        POST_COLOR_MATRIX_RED_BIAS => context.state.pixel.post_color_matrix.bias[0],
        POST_COLOR_MATRIX_GREEN_BIAS => context.state.pixel.post_color_matrix.bias[1],
        POST_COLOR_MATRIX_BLUE_BIAS => context.state.pixel.post_color_matrix.bias[2],
        POST_COLOR_MATRIX_ALPHA_BIAS => context.state.pixel.post_color_matrix.bias[3],
        ZOOM_X => context.state.pixel.zoom.x,
        ZOOM_Y => context.state.pixel.zoom.y,
        PIXEL_MAP_I_TO_I_SIZE => context.state.pixel_maps.size(PixelMap::IToI),
        PIXEL_MAP_S_TO_S_SIZE => context.state.pixel_maps.size(PixelMap::SToS),
        PIXEL_MAP_I_TO_R_SIZE => context.state.pixel_maps.size(PixelMap::IToR),
        PIXEL_MAP_I_TO_G_SIZE => context.state.pixel_maps.size(PixelMap::IToG),
        PIXEL_MAP_I_TO_B_SIZE => context.state.pixel_maps.size(PixelMap::IToB),
        PIXEL_MAP_I_TO_A_SIZE => context.state.pixel_maps.size(PixelMap::IToA),
        PIXEL_MAP_R_TO_R_SIZE => context.state.pixel_maps.size(PixelMap::RToR),
        PIXEL_MAP_G_TO_G_SIZE => context.state.pixel_maps.size(PixelMap::GToG),
        PIXEL_MAP_B_TO_B_SIZE => context.state.pixel_maps.size(PixelMap::BToB),
        PIXEL_MAP_A_TO_A_SIZE => context.state.pixel_maps.size(PixelMap::AToA),

        MAP1_GRID_DOMAIN => context.state.eval.grid1.domain,
        MAP1_GRID_SEGMENTS => context.state.eval.grid1.segments,
        MAP2_GRID_DOMAIN => Value::list(context.state.eval.grid2.iter().flat_map(|grid| grid.domain)),
        MAP2_GRID_SEGMENTS => context.state.eval.grid2.map(|grid| grid.segments),

        PERSPECTIVE_CORRECTION_HINT => context.state.hints.modes[HintTarget::PerspectiveCorrection as usize],
        POINT_SMOOTH_HINT => context.state.hints.modes[HintTarget::PointSmooth as usize],
        LINE_SMOOTH_HINT => context.state.hints.modes[HintTarget::LineSmooth as usize],
        POLYGON_SMOOTH_HINT => context.state.hints.modes[HintTarget::PolygonSmooth as usize],
        FOG_HINT => context.state.hints.modes[HintTarget::Fog as usize],
        GENERATE_MIPMAP_HINT => context.state.hints.modes[HintTarget::GenerateMipmap as usize],
        TEXTURE_COMPRESSION_HINT => context.state.hints.modes[HintTarget::TextureCompression as usize],

        LIST_BASE => context.state.list_base,
        LIST_INDEX => context.lists.open().map_or(0, |(name, _)| name),
        LIST_MODE => context.lists.open().map_or(0, |(_, mode)| mode.to_gl()),
        ATTRIB_STACK_DEPTH => context.attributes.server_depth(),
        CLIENT_ATTRIB_STACK_DEPTH => context.attributes.client_depth(),
    }
}

/// It is kept as it was given, since the next framebuffer may have more bits (§4.1.5).
fn stencil_reference(context: &Context) -> i32 {
    let most = (1 << context.framebuffer_bits(Component::Stencil)) - 1;
    context.state.stencil.active().reference.clamp(0, most)
}

fn texture_matrices(context: &Context) -> &MatrixStack {
    &context.state.texture_matrices[context.state.active_texture]
}

fn rectangle(x: i32, y: i32, width: u32, height: u32) -> [i64; 4] {
    [x.into(), y.into(), width.into(), height.into()]
}
