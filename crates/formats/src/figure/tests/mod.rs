mod dressed;

use crate::tests::{fails, outline, reads, refuses};
use crate::{Format, parse};
use hasse_poset::Poset;
use hasse_poset::error::ErrorCode;

const VEE: &str = "b>a; c>a";
const NODES: &str = "\\node (a) at (0,0) {a};\n\\node (b) at (-1,1) {b};\n\\node (c) at (1,1) {c};\n";

#[track_caller]
fn shows(text: &str, expected: &str, remarks: &[&str]) {
    reads(Format::Tikz, text, expected, remarks);
}

fn after_nodes(paths: &str) -> String {
    format!("{NODES}{paths}")
}

#[test]
fn every_kind_of_path_joins_its_ends() {
    for paths in [
        r"\draw (b) -- (a) -- (c);",
        r"\draw[->] (a) to (b); \draw[<-, thick, red!50] (a) to[bend left] (c);",
        r"\path (a) edge (b) edge[out=0, in=-90] (c);",
        r"\draw (a.north) -- (b.south) (a.45) .. controls (1,0) and (1,0.5) .. (c);",
        r"\foreach \x in {b,c} \draw (a) -- (\x);",
        r"\draw \foreach \x/\y in {a/b, c/a} {(\x) -- (\y)};",
        r"\newcommand{\join}[2][a]{\draw (#1) -- (#2);} \join{b} \join[c]{a}",
        r"\tikzstyle{cover}=[draw] \path[cover] (0,0) -- +(-1,1) (0,0) -- ++(1,1);",
        "\\draw (b) -- (a) % -- (c) -- (b);\n -- ([yshift=-2pt]c.south);",
    ] {
        shows(&after_nodes(paths), VEE, &[]);
    }
}

#[test]
fn every_kind_of_place_gives_its_height() {
    for place in [
        "at (80:1cm)",
        "at ($(a) + (0,1)$)",
        "at ($(a)!0.5!(2,2)$)",
        "at (1,5 -| a)",
        "at (0,{2*sin(30) - 0.5})",
        "at (0,0,-1)",
        "[above of=a]",
        "[above left=of a]",
        "[on grid, above right=1cm and 2cm of a]",
        "[right of=a, yshift=1cm]",
        "[at={(0,2)}]",
    ] {
        let text = format!(r"\node (a) {{a}}; \node (b) {place} {{b}}; \draw (a) -- (b);");
        shows(&text, "b>a", &[]);
    }
}

#[test]
fn transformations_hold_within_their_scope() {
    let picture = |options: &str| {
        format!(
            r"\begin{{tikzpicture}} \begin{{scope}}[{options}] \node (b) at (1,1) {{b}}; \end{{scope}}
            \node (a) at (0,0) {{a}}; \draw (a) -- (b); \end{{tikzpicture}}"
        )
    };
    for options in
        ["yscale=-1", "rotate=180", "yshift=-2cm", "shift={(0,-3)}", "y=-1cm", "yshift=-5mm, scale=.1"]
    {
        shows(&picture(options), "a>b", &[]);
    }
    for options in ["scale=.1, yshift=-5mm", "yshift=-20", "rotate=90", "xscale=-2"] {
        shows(&picture(options), "b>a", &[]);
    }
}

#[test]
fn dots_take_the_labels_beside_them() {
    let lines = r"\draw (-1,1) -- (0,0) -- (1,1);";
    for dots in [
        r"\foreach \p/\n in {(0,0)/a, (-1,1)/b, (1,1)/c} \fill \p circle (2pt) node[left] {$\n$};",
        r"\foreach \x/\y/\n in {0/0/a, -1/1/b, 1/1/c} \node[fill, label={[red]below:\n}] at (\x,\y) {};",
        r"\foreach \x/\y/\n in {0/0/a, -1/1/b, 1/1/c} {\node at (\x,\y) {$\bullet$}; \node at (\x+.3,\y) {\n};}",
    ] {
        shows(&format!("{dots}{lines}"), VEE, &[]);
    }
    shows(r"\draw (-1,1) node[above]{b} -- (0,0) node[below]{a} -- ++(1,1) node[above]{c};", VEE, &[]);
    shows(lines, "1>2; 3>2", &["each corner", "given a number"]);
    let chain = r"\foreach \y [count=\n] in {0,2,...,6} \fill (0,\y) circle[radius=2pt] node[left] {\n};";
    shows(&format!(r"{chain} \draw (0,0) -- (0,6);"), "2>1; 3>2; 4>3", &["runs through an element"]);
}

#[test]
fn a_document_lends_its_macros_and_styles() {
    let text = r"\documentclass{article} \newcommand{\Q}{\mathbb{Q}} \def\h{-2}
        \tikzset{v/.style={circle, draw}, flip/.style={yscale=#1}}
        \begin{document} Is 3 < 4; or 50\% (more)?
        \begin{tikzpicture}[flip=-1] \node[v] (a) {$\Q$}; \node[v] (b) at (0,\h) {$\Q(\sqrt{2})$} edge (a);
        \end{tikzpicture}
        \begin{tikzpicture} \node {x}; \end{tikzpicture} \end{document}";
    shows(text, "ℚ(√2)>ℚ", &["next was left out (line 6)"]);
}

#[test]
fn labels_become_names() {
    for (tex, name) in [
        (r"$\emptyset$", "∅"),
        (r"$\{a, b\}$", "{a,b}"),
        (r"\small $x_{12}^2$", "x₁₂²"),
        (r"$D_{2n}$", "D_2n"),
        (r"$\langle r, s \rangle$", "⟨r,s⟩"),
        (r"\textbf{Caf\'e} au\\lait", "Café au lait"),
        (r"\(\alpha \vee \frac{1}{n+1}\)", "α∨1/(n+1)"),
        (r"$\hat{0}$; 5\%", "0\u{302}; 5%"),
    ] {
        assert_eq!(parse(format!("\\node {{{tex}}};"), None).unwrap().poset.elements(), [name]);
    }
    shows(r"\node {$\Gal(L)$};", r"\Gal(L)", &["TeX that is not known"]);
}

#[test]
fn grids_are_read_by_row() {
    for text in [
        r"\begin{tikzcd}[row sep=tiny] b \arrow[dr, no head] & & c \\[1em] & a \ar{ur} \end{tikzcd}",
        r"\begin{tikzcd} b \drar & & c \dlar[hook] \\ & a \end{tikzcd}",
        r"\begin{tikzcd}[ampersand replacement=\&] {b} \& c \\ a \arrow[from=2-1, to=1-1] \ar[from=1-2] \end{tikzcd}",
        r"\begin{tikzcd} |[alias=B]| b & c \\ a \ar[to=B] \ar[to=ur] \end{tikzcd}",
        r"\[ \xymatrix@R=1em{ b \ar@{-}[d] & c \ar@{-}[dl] \\ a } \]",
        r"\begin{tikzpicture} \matrix (m) [matrix of math nodes] { b & |(c)| c \\ a \\ };
          \draw (m-1-1) -- (m-2-1) -- (c); \end{tikzpicture}",
        // [0,3,[1,1,"a"],[0,0,"b"],[2,0,"c"],[0,1],[2,0]]
        "https://q.uiver.app/#q=WzAsMyxbMSwxLCJhIl0sWzAsMCwiYiJdLFsyLDAsImMiXSxbMCwxXSxbMiwwXV0%3D",
    ] {
        shows(text, VEE, &[]);
    }
    let text = r#"\begin{tikzcd} b \ar[d, "{f, g}"', dashed] & c \ar[l, phantom] \\ a \ar[ur] \end{tikzcd}"#;
    shows(text, VEE, &["label on a line", "dashed", "not drawn"]);
}

#[test]
fn doubts_get_a_note_with_their_line() {
    let vee = after_nodes("\\draw (b) -- (a) -- (c);\n");
    for (more, expected, remark) in [
        (r"\node at (0,-1) {$V$};", VEE, "“V”, was taken for a caption and left out (line 5)"),
        (r"\node (d) at (3,0) {d};", "b>a; c>a; d", "was read as an element and not as a caption (line 5)"),
        (r"\node at (0,2) {b} edge (c);", "b (2)>c; b>a; c>a", "“b”, were kept apart and numbered (line 5)"),
        (r"\node[below] at (current bounding box.south) {V};", VEE, "caption and left out (line 5)"),
        (r"\node[left] at (b) {rank 1};", VEE, "beside “b”, was left out (line 2)"),
        (r"\path (b) -- (c);", VEE, "not drawn was left out (line 5)"),
        (r"\draw (a) -- node[left] {2} (b);", VEE, "label on a line was left out (line 5)"),
        (
            r"\draw[mine] (a) -- (b);",
            VEE,
            "“mine” is not defined here, and was taken to move nothing (line 5)",
        ),
        (r"\draw (-2,-2) rectangle (2,2);", VEE, "left out (line 5)"),
        (r"\draw (a) -- (-3,0.5) -- (b);", VEE, "bend in its line (line 5)"),
        (r"\draw (0.2,0.2) -- (0.8,0.8);", VEE, "taken to end on it (line 5)"),
    ] {
        shows(&format!("{vee}{more}"), expected, &[remark]);
    }
}

#[test]
fn what_could_change_the_poset_is_refused_with_its_line() {
    for (more, cause) in [
        (r"\draw (b) -- (c);", "between “b” and “c” is level"),
        (r"\node[above] (d) at (b) {d}; \draw (b) -- (a) (c) -- (d);", "“d” is drawn on top of “b”"),
        (r"\node (d) at (b) {}; \draw (b) -- (a) (c) -- (d);", "“d” is drawn on top of “b”"),
        (r"\draw (a) -- (b) [draw=none];", "hides lines"),
        (r"\draw (a) -- (d);", "named “d”"),
        (r"\draw (a) -- (5,5); \draw (a) -- (b);", "(5.00, 5.00), where no node"),
        (r"\draw (a) -- (b)", "“;”"),
        (r"\node {d};", "“d” is drawn on top of “a”"),
        (r"\node at (0,\h) {d};", "“\\h” could not be worked out"),
        (r"\node at (4,4) {d} child {node {e}};", "“child” is not read"),
        (r"\graph {a -> b};", "“\\graph” is not read"),
        (r"\ifnum 1<2 \draw (a) -- (b); \fi", "“\\ifnum” is not read"),
        (r"\draw[rotate around={30:(a)}] (0,0) -- (1,1);", "“rotate around” is not read"),
        (r"\draw (a) arc (0:90:1);", "“arc” is not read"),
    ] {
        refuses(&after_nodes(more), &["line 4", cause]);
    }
    refuses("\\begin{tikzcd}\na \\ar[r] & b\n\\end{tikzcd}", &["line 2", "level"]);
    refuses("\\begin{tikzcd}\na \\ar[dd] \\\\ b\n\\end{tikzcd}", &["line 2", "“dd”, where no element"]);
    refuses("https://q.uiver.app/#q=WzAsMyxbMSwxLCJhIl0sWzAs", &["cut short"]);
}

#[test]
fn loops_and_macros_stop_at_the_limits() {
    fails(ErrorCode::Limit, r"\foreach \x in {1,...,999999999} {};", &["40 million"]);
    fails(ErrorCode::Limit, r"\foreach \x in {1,1,...,2} {};", &["40 million"]);
    fails(ErrorCode::Limit, r"\foreach \x in {0,...,2000} \node at (\x,0) {\x};", &["2,000"]);
    fails(ErrorCode::Limit, r"\node {}; \def\a{\a} \a", &["nesting"]);
    fails(ErrorCode::Limit, r"\node[a/.style=a, a] {};", &["nesting"]);
    fails(
        ErrorCode::Limit,
        format!(r"\node at (0,{}1{}) {{}};", "(".repeat(99), ")".repeat(99)),
        &["nesting"],
    );
}

#[test]
fn positions_keep_their_proportions() {
    let parsed = parse(after_nodes(r"\draw (b) -- (a) -- (c);"), None).unwrap();
    assert_eq!(parsed.positions.unwrap(), [[72.0, 72.0], [0.0, 0.0], [144.0, 0.0]]);
}

#[test]
fn the_export_of_the_first_release_reads_back() {
    let text = include_str!("../../../../../tests/fixtures/figures/first-release.tex");
    let covers = [("{a,b}", "猫"), ("{a,b}", "x_1 & 5%"), ("Pour the concrete foundations", "猫")];
    let expected =
        Poset::new(&["{a,b}", "猫", "x_1 & 5%", "Pour the concrete foundations"], &covers).unwrap();
    shows(text, &outline(&expected), &["several lines"]);
    refuses(&text.replace("\\end{tikzpicture}", "\\draw (0,0) -- (1,1);"), &["no part of a Hasse diagram"]);
}
