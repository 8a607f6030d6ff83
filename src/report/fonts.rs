//! The built-in font, and those of the machine for the letters that it lacks.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};

use fontdb::{Database, FaceInfo, ID, Style};
use ttf_parser::{Face, Permissions};

/// Debian keeps the Droid font that has Korean outside the usual folders.
const FURTHER_FOLDER: &str = "/usr/share/fonts-droid-fallback";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Regular,
    Bold,
}

/// It stays in memory from its first use on.
pub struct Font {
    pub file: &'static [u8],
    /// Among the fonts of its file.
    pub index: u32,
    face: Face<'static>,
}

impl Font {
    fn new(file: &'static [u8], index: u32) -> Option<Self> {
        Some(Self { file, index, face: Face::parse(file, index).ok()? })
    }

    fn glyph(&'static self, letter: char) -> Option<Glyph> {
        self.face.glyph_index(letter).filter(|id| id.0 != 0).map(|id| self.glyph_with_id(id.0))
    }

    fn glyph_with_id(&'static self, id: u16) -> Glyph {
        let advance = self.face.glyph_hor_advance(ttf_parser::GlyphId(id)).unwrap_or(0);
        Glyph { font: self, id, advance: f32::from(advance) / f32::from(self.face.units_per_em()) }
    }
}

#[derive(Clone, Copy)]
pub struct Glyph {
    pub font: &'static Font,
    /// 0 is the font's empty box.
    pub id: u16,
    /// In ems.
    pub advance: f32,
}

impl Weight {
    pub fn has(self, letter: char) -> bool {
        self.glyph(letter).is_some_and(|glyph| glyph.id != 0)
    }

    /// None only if the built-in font is damaged.
    pub fn glyph(self, letter: char) -> Option<Glyph> {
        static BUILT_IN: LazyLock<[Option<Font>; 2]> = LazyLock::new(|| {
            [dejavu::sans_condensed::regular(), dejavu::sans_condensed::bold()]
                .map(|file| Font::new(file, 0))
        });
        static MACHINE: LazyLock<Mutex<MachineFonts>> =
            LazyLock::new(|| Mutex::new(MachineFonts::find()));
        let own = BUILT_IN[self as usize].as_ref()?;
        let of_machine = || MACHINE.lock().unwrap_or_else(PoisonError::into_inner).glyph(letter);
        own.glyph(letter).or_else(of_machine).or_else(|| Some(own.glyph_with_id(0)))
    }
}

#[derive(Default)]
struct MachineFonts {
    database: Database,
    /// For each block of 256 letters, the fonts that have any of them, best first.
    blocks: HashMap<u32, Vec<ID>>,
    loaded: HashMap<ID, Option<&'static Font>>,
    letters: HashMap<char, Option<Glyph>>,
}

impl MachineFonts {
    fn find() -> Self {
        let mut fonts = Self::default();
        fonts.database.load_system_fonts();
        fonts.database.load_fonts_dir(FURTHER_FOLDER);
        fonts
    }

    fn glyph(&mut self, letter: char) -> Option<Glyph> {
        let Self { database, blocks, loaded, letters } = self;
        *letters.entry(letter).or_insert_with(|| {
            let block = u32::from(letter) >> 8;
            let ranked = blocks.entry(block).or_insert_with(|| ranked(database, block));
            let id = *ranked.iter().find(|&&id| count_glyphs(database, id, [letter]) > 0)?;
            let font = loaded.entry(id).or_insert_with(|| {
                let font = database
                    .with_face_data(id, |file, index| Font::new(Vec::leak(file.to_vec()), index));
                Some(&*Box::leak(Box::new(font??)))
            });
            (*font)?.glyph(letter)
        })
    }
}

/// The font with most of a block goes first, so that the letters of a word come from one font.
fn ranked(database: &Database, block: u32) -> Vec<ID> {
    let rank = |face: &FaceInfo| {
        let letters = (block << 8..(block + 1) << 8).filter_map(char::from_u32);
        let count = count_glyphs(database, face.id, letters);
        let name = face.post_script_name.to_lowercase();
        // These two have every letter: one as coarse dots, the other as a mere sign of its script.
        let (is_coarse, is_sham) = (name.contains("unifont"), name.contains("lastresort"));
        let oddness = (face.style != Style::Normal, face.weight.0.abs_diff(400));
        (count > 0 && !is_sham).then_some(((is_coarse, oddness, Reverse(count), name), face.id))
    };
    let mut ranks: Vec<_> = database.faces().filter_map(rank).collect();
    ranks.sort();
    ranks.into_iter().map(|(_, id)| id).collect()
}

/// 0 for a font that is made of pictures, or may not be embedded.
fn count_glyphs(database: &Database, id: ID, letters: impl IntoIterator<Item = char>) -> usize {
    let count = database.with_face_data(id, |file, index| {
        let face = Face::parse(file, index).ok()?;
        let tables = face.tables();
        let has_outlines = (tables.glyf.is_some() || tables.cff.is_some()) && tables.colr.is_none();
        let is_usable = has_outlines && face.permissions() != Some(Permissions::Restricted);
        let has = |letter: &char| face.glyph_index(*letter).is_some_and(|glyph| glyph.0 != 0);
        is_usable.then(|| letters.into_iter().filter(has).count())
    });
    count.flatten().unwrap_or(0)
}
