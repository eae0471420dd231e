//! Pieces as LaTeX. Only standard commands are used, so that a table can be pasted into other notes.

use unicode_normalization::UnicodeNormalization;

use crate::board::{Align, Cell, Chart, Column, Drawing, Line, Piece, Raster, Role, Shade, Sheet, Side};

/// Signs that pdflatex has only as commands.
#[rustfmt::skip]
const COMMANDS: &[(char, &str)] = &[
    ('\\', r"\textbackslash{}"), ('~', r"\textasciitilde{}"), ('^', r"\textasciicircum{}"), ('<', r"\textless{}"),
    ('>', r"\textgreater{}"), ('|', r"\textbar{}"), ('`', r"\textasciigrave{}"), ('\'', r"\textquotesingle{}"),
    ('"', r"\textquotedbl{}"), ('␣', r"\textvisiblespace{}"), ('−', "$-$"), ('≠', r"$\neq$"), ('≤', r"$\leq$"),
    ('≥', r"$\geq$"), ('→', r"$\to$"), ('∞', r"$\infty$"), ('π', r"$\pi$"), ('ε', r"$\varepsilon$"), ('Σ', r"$\Sigma$"),
    ('⟨', r"$\langle$"), ('⟩', r"$\rangle$"), ('⌈', r"$\lceil$"), ('⌉', r"$\rceil$"), ('↵', r"$\hookleftarrow$"),
    ('⇥', r"$\mapsto$"), ('✓', r"$\surd$"), ('✗', r"$\times$"), ('○', r"$\circ$"), ('●', r"$\bullet$"), ('⋯', r"$\cdots$"),
    ('▶', r"$\triangleright$"), ('▸', r"$\triangleright$"), ('◂', r"$\triangleleft$"), ('│', r"\textbar{}"), ('├', "+"),
    ('╰', "+"), ('─', "-{}"), ('█', r"\rule{0.5em}{1.4ex}"), ('━', r"\rule[0.2ex]{0.5em}{1ex}"),
];

pub fn escaped(text: &str) -> String {
    let escape = |sign: char| match sign {
        _ if let Some((_, command)) = COMMANDS.iter().find(|(known, _)| *known == sign) => (*command).to_owned(),
        '{' | '}' | '$' | '&' | '%' | '#' | '_' => format!("\\{sign}"),
        // Braces keep these from joining into ligatures, and from being read as options.
        '[' | ']' | '*' | '-' | ',' => format!("{{{sign}}}"),
        _ if has_glyph(sign) => sign.to_string(),
        _ => format!("\\fbox{{\\tiny U+{:04X}}}", u32::from(sign)),
    };
    text.chars().map(escape).collect()
}

fn has_glyph(sign: char) -> bool {
    let is_accented = ('\u{100}'..='\u{17e}').contains(&sign) && sign.nfd().next().is_some_and(|base| base.is_ascii());
    matches!(sign, ' '..='~' | '¡'..='¬' | '®'..='ÿ') || is_accented || "łŁđĐœŒı–—‘’“”„‹›…".contains(sign)
}

pub fn cell(cell: &Cell, marks_current: bool) -> String {
    let text = escaped(&cell.text);
    let marked = match cell.ink.role {
        _ if text.is_empty() => return text,
        Role::Matched => format!("\\underline{{{text}}}"),
        Role::Mismatched => format!("\\sout{{{text}}}"),
        Role::Untouched | Role::Faint => format!("\\textcolor{{gray}}{{{text}}}"),
        Role::Strong | Role::Good | Role::Marked => format!("\\textbf{{{text}}}"),
        Role::Alert => format!("\\textcolor{{red}}{{\\textbf{{{text}}}}}"),
        _ => text,
    };
    if cell.ink.current && marks_current { format!("\\fbox{{{marked}}}") } else { marked }
}

pub fn line(line: &Line, marks_current: bool) -> String {
    line.iter().map(|part| cell(part, marks_current)).collect()
}

/// A piece as one box, which cannot break across pages.
pub fn piece(piece: &Piece, marks_current: bool) -> String {
    match piece {
        Piece::Sheet(sheet) => tabular(sheet, marks_current),
        Piece::Lines(lines) => listing(lines, marks_current),
        Piece::Tree(drawing) => forest(drawing, marks_current),
        Piece::Picture(raster) => picture(raster, marks_current),
        Piece::Chart(chart) => plot(chart),
    }
}

pub fn listing(lines: &[Line], marks_current: bool) -> String {
    let spaced =
        |line: &Line| line.iter().map(|part| cell(part, marks_current).replace(' ', "\\ ")).collect::<String>();
    let rows: String = lines.iter().map(|line| format!("\\texttt{{{}}} \\\\\n", spaced(line))).collect();
    format!("\\begin{{tabular}}{{@{{}}l@{{}}}}\n{rows}\\end{{tabular}}")
}

pub fn tabular(sheet: &Sheet, marks_current: bool) -> String {
    let column = |column: &Column| match column.align {
        Align::Left => "l|",
        Align::Right if !column.spills => "r|",
        _ => "c|",
    };
    // An empty cell still has to be wide enough to write in.
    let filled = |(content, column): (&Cell, &Column)| match content.is_empty() && sheet.is_blank {
        true => format!("\\hspace{{{}ex}}", column.width.max(2)),
        false => cell(content, marks_current),
    };
    let row = |(index, row): (usize, Vec<Cell>)| {
        let cells: Vec<String> = row.iter().zip(&sheet.columns).map(filled).collect();
        format!(
            "{} \\\\ \\hline{}\n",
            cells.join(" & "),
            if sheet.has_rule_before(index + 1) && index + 1 < sheet.rows.len() { "\\hline" } else { "" }
        )
    };
    let columns: String = sheet.columns.iter().map(column).collect();
    format!(
        "\\begin{{tabular}}{{|{}}}\n\\hline\n{}\\end{{tabular}}",
        if columns.is_empty() { "c" } else { &columns },
        sheet.full_rows().enumerate().map(row).collect::<String>()
    )
}

fn forest(drawing: &Drawing, marks_current: bool) -> String {
    let mut subtrees = vec![Vec::<(Side, String)>::new(); drawing.nodes.len() + 1];
    for (index, node) in drawing.nodes.iter().enumerate().rev() {
        let mut children = std::mem::take(&mut subtrees[index]);
        // An unseen sibling makes an only child hang to its side.
        if let [(side @ (Side::Left | Side::Right), _)] = children[..] {
            children.insert(usize::from(side == Side::Right), (Side::Below, "[,phantom]".to_owned()));
        }
        let look = &node.look;
        let hidden = if node.hidden > 0 { format!(" (+{})", node.hidden) } else { String::new() };
        let edge = if look.edge.is_empty() {
            String::new()
        } else {
            format!(
                ", edge label={{node[pos=0.62, fill=white, inner sep=1pt, font=\\scriptsize]{{{}}}}}",
                cell(&look.edge, false)
            )
        };
        let below: String = children.iter().rev().map(|(_, child)| format!("\n{child}")).collect();
        let subtree =
            format!("[{{{}{}{hidden}}}{edge}{below}]", cell(&look.label, marks_current), cell(&look.note, false));
        subtrees[node.parent.unwrap_or(drawing.nodes.len())].push((look.side, subtree));
    }
    let tree = |(_, tree): &(Side, String)| {
        format!(
            "\\begin{{forest}} baseline, for tree={{draw, rounded corners, s sep=1em, l sep=1.9em}}\n{tree}\n\\end{{forest}}"
        )
    };
    subtrees[drawing.nodes.len()].iter().rev().map(tree).collect::<Vec<_>>().join("\\quad\n")
}

fn picture(raster: &Raster, marks_current: bool) -> String {
    let run = |(x, y, length, shade): (usize, usize, usize, Shade)| {
        let colour = match shade {
            Shade::Black => "black",
            Shade::Outline if marks_current => "magenta",
            Shade::Line | Shade::Outline => "lightgray",
            Shade::White | Shade::Nothing => return String::new(),
        };
        format!("\\fill[{colour}] ({x},{y}) rectangle +({length},1);\n")
    };
    let title = |(x, title): &(usize, String)| {
        format!("\\node[anchor=south west, inner xsep=0] at ({x},0) {{{}}};\n", escaped(title))
    };
    let parts: String = raster.runs().map(run).chain(raster.titles.iter().map(title)).collect();
    format!("\\begin{{tikzpicture}}[x=1.6mm, y=-1.6mm]\n{parts}\\end{{tikzpicture}}")
}

/// Each curve has a colour and a dash of its own, so that it can be told on paper too.
fn plot(chart: &Chart) -> String {
    let style = |role: Role| match role {
        Role::Label => "teal, densely dashed",
        Role::Good => "green!50!black",
        Role::Marked => "violet, dash dot",
        Role::Alert => "red, dashed",
        Role::Faint => "gray, dotted",
        _ => "black",
    };
    let (left, right, floor) = (chart.left, chart.left + chart.area.width - 1, chart.area.height - 1);
    let (top, end) = (escaped(&chart.top_label), escaped(&chart.end_label));
    let mut parts = format!("\\draw ({left},0) node[left] {{{top}}} |- ({right},{floor}) node[below] {{{end}}};\n");
    parts += &format!("\\node[below left] at ({left},{floor}) {{0}};\n");
    for curve in &chart.curves {
        let points: Vec<String> = chart.points(curve).iter().map(|(x, line)| format!("({x},{line:.2})")).collect();
        parts += &format!("\\draw[thick, {}] {};\n", style(curve.name.ink.role), points.join(" -- "));
    }
    for (x, line, name) in chart.names() {
        parts +=
            &format!("\\node[right, {}] at ({},{line}) {{{}}};\n", style(name.ink.role), x - 1, escaped(&name.text));
    }
    format!("\\begin{{tikzpicture}}[x=1.8mm, y=-4mm]\n{parts}\\end{{tikzpicture}}")
}
