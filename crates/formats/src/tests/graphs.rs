//! DOT, Mermaid, JSON and GraphML.

use super::{reads, refuses};
use crate::Format::{Dot, Graphml, Json, Mermaid};

#[test]
fn dot_ids_and_comments() {
    let text =
        "/* a */ STRICT DiGraph \"G\" { // b\n# c\n\"x\" + \"y\":p:n -> -1.5, é; \"q\\\"\" -> \"a\\\nb\" }";
    reads(Dot, text, "q\">ab; xy>-1.5; xy>é", &[]);
    reads(Dot, "graph\n{ a -- b }\ngraph { c }", "a>b", &["undirected", "first graph"]);
    reads(Dot, "digraph { a -> a -> b }", "a>b", &["itself"]);
}

#[test]
fn dot_labels() {
    reads(Dot, "digraph { a [label=<<b>x</b><br/>&lt;y>]; a -> \"b\\nc\" }", "x <y>b c", &[]);
    reads(Dot, "digraph { \"&eacute;&yuml;&omega;&Gamma;&no;\" }", "éÿωΓ&no;", &[]);
    reads(Dot, "digraph { node [shape=record]; a [label=\"<p> x|{y|\\N}\"] }", "x y a", &[]);
    reads(Dot, "digraph { node [label=x]; a -> b; c [label=\"\"] }", "x (a)>x (b); c", &["share a label"]);
}

#[test]
fn dot_defaults_keep_to_their_scope() {
    reads(
        Dot,
        "digraph { a; { edge [style=invis]; node [label=x]; a -> b } b -> c }",
        "x>c; a",
        &["invisible"],
    );
    reads(Dot, "digraph { edge [style=invis]; a -> b [style=bold] }", "a>b", &[]);
    reads(
        Dot,
        "digraph { subgraph s { rankdir=BT; a } subgraph s { b } t -> subgraph s {} }",
        "t>a; t>b",
        &[],
    );
    reads(Dot, "digraph { a -> b; graph [rankdir=\"BT\"] }", "b>a", &[]);
    reads(Dot, "digraph { a -> b [dir=back]; a -> {c -> d} }", "a>c; b>a; c>d", &["dir=back", "follows"]);
    reads(
        Dot,
        "dag { bb=\"0,0,1,1\" x.1 [pos=\"1,2\"] x.1 <- y x.1 <-> z }",
        "y>x.1; z",
        &["no one direction"],
    );
}

#[test]
fn broken_dot() {
    refuses("digraph {\n a -- b }", &["line 2", "“->”"]);
    refuses("digraph { a -> b [label=\"x] }", &["never closed"]);
    refuses("digraph { a-1 -> b }", &["hyphen"]);
    refuses("digraph { a } b -> c }", &["after the graph"]);
    refuses("a -> b [color=red];", &["digraph {"]);
}

#[test]
fn mermaid_links() {
    let links = [
        "-->",
        "--->",
        "-.->",
        "==>",
        "--o",
        "--x",
        "-- a-b -->",
        "-. a .->",
        "== a ==>",
        "-->|\"a|b\"|",
        "e@-->",
        "\n-->",
    ];
    for link in links {
        reads(Mermaid, &format!("graph LR;a {link} b-1;"), "a>b-1", &[]);
    }
    reads(Mermaid, "graph BT\na---b", "b>a", &["without an arrow"]);
    reads(Mermaid, "graph TD\na ~~~ b <--> c", "a; b; c", &["invisible", "no one direction"]);
    reads(Mermaid, "flowchart\na e@--> b\ne@{ animate: true }\nx-->o\no-->k", "a>b; o>k; x>o", &[]);
}

#[test]
fn mermaid_shapes() {
    let shapes = [
        "[x y]",
        "(x y)",
        "([x y])",
        "[[x y]]",
        "[(x y)]",
        "((x y))",
        ">x y]",
        "{x y}",
        "{{x y}}",
        "[/x y\\]",
        "[\"`**x** y`\"]",
        "[x<br>y]:::big",
        "@{ shape: rect, label: \"x y\" }",
    ];
    for shape in shapes {
        reads(Mermaid, &format!("flowchart TD\na{shape}-->b"), "x y>b", &[]);
    }
    reads(Mermaid, "graph TD\na[\"f[#quot;1#35;] --> 2\"]", "f[\"1#] --> 2", &[]);
}

#[test]
fn mermaid_round_the_chart() {
    let text = "# Plan\n```sh\nls\n```\n```mermaid\n---\ntitle: x\n---\n%%{init: {\n}}%%\ngraph TD\n%% c\na-->b\nstyle a fill:#f9f;class a big\n```\nMore.";
    reads(Mermaid, text, "a>b", &["code block"]);
    let text =
        "graph TD\nt --> one\nsubgraph one [One]\ndirection BT\na\nsubgraph two\nb\nend\nend\ntwo --> z";
    reads(Mermaid, text, "b>z; t>a; t>b", &["all of its nodes"]);
    reads(Mermaid, "graph TD\nsubgraph a title\na --> b\nend", "a>b", &[]);
    reads(Mermaid, "  ---\n  title: x\n  ---\n  graph TD\n  a-->b\n  click a \"two\nlines\"", "a>b", &[]);
    reads(Mermaid, "A[Mix] --> B\nA --> C", "Mix>B; Mix>C", &["Relations"]);
    refuses("graph TD\na[x --> b\nc[y]", &["line 2", "not closed"]);
    refuses("graph TD\na -> b", &["line 2", "-->"]);
    refuses("graph TD\nsubgraph s\na", &["line 2", "no “end”"]);
    refuses("sequenceDiagram\na->>b: hi", &["only flowcharts"]);
}

#[test]
fn mermaid_nodes_may_be_named_as_keywords_are() {
    reads(Mermaid, "graph TD\ndirection{Which way?} --> b", "Which way?>b", &[]);
    reads(Mermaid, "graph TD\nclass:::big --> b\nstyle>Look] --> b", "Look>b; class>b", &[]);
    reads(Mermaid, "graph TD\naccTitle: x\naccDescr : y\naccTitles --> b", "accTitles>b", &[]);
}

#[test]
fn a_mermaid_subgraph_holds_the_nodes_of_one_that_it_names() {
    let text = "graph TD\nsubgraph outer\na\ninner\nend\nsubgraph inner\nb\nend\nt --> outer";
    reads(Mermaid, text, "t>a; t>b", &["all of its nodes"]);
}

#[test]
fn json_from_several_tools() {
    reads(
        Json,
        r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}"#,
        "b>a",
        &[],
    );
    reads(
        Json,
        r#"{"nodes": [{"id": 1, "label": "x"}, {"id": [0, 1]}], "edges": [{"from": 1, "to": [0, 1]}]}"#,
        "x>(0, 1)",
        &[],
    );
    reads(Json, r#"{"elements": {"edges": [{"data": {"source": "a", "target": "b"}}]}}"#, "a>b", &[]);
    reads(Json, r#"[{"source": "a", "target": "b"}]"#, "a>b", &[]);
    reads(Json, r#"{"elements": ["a", "b"], "covers": [["a", "b"]]}"#, "a>b", &[]);
    reads(Json, r#"{"elements": ["a", "b", "c"], "edges": [["a", "b"]]}"#, "a>b; c", &[]);
    reads(Json, r#"{"nodes": {"a": {}, "b": {}, "c": null}, "edges": [["a", "b"]]}"#, "a>b; c", &[]);
    refuses(r#"{"nodes": ["a"], "links": [{"source": "a", "target": "q"}]}"#, &["line 1", "link 1", "“q”"]);
    refuses("{\"nodes\": [],\n\"links\": [}", &["line 2"]);
}

#[test]
fn broken_json_is_placed_by_characters() {
    refuses("{\"nodes\":\n[\"éé\" x]}", &["line 2, column 7"]);
    refuses("{\"nodes\": [],\n}", &["line 2, column 1", "comma"]);
    refuses("// mine\n{\"nodes\": []}", &["line 1, column 1", "comments"]);
    refuses("{'nodes': [], 'links': []}", &["line 1, column 2", "double quotes"]);
    refuses("{\"nodes\": [\n\n", &["line 1, column 12", "ends too soon"]);
}

#[test]
fn json_escapes() {
    reads(
        Json,
        r#"[{"from": "\"\\\/\b\f\n\r\t", "to": "\u00e9\ud83d\ude00!"}]"#,
        "\"\\/\x08\x0c\n\r\t>é😀!",
        &[],
    );
    refuses(r#"[{"from": "\ud83d", "to": "b"}]"#, &["link 1"]);
}

#[test]
fn graphml_with_yed_labels_and_groups() {
    let text = r#"<?xml version="1.0"?><graphml><key id="k" for="node" attr.name="label"/><graph>
        <edge source="a" target="g::b"/>
        <node id="a"><data key="k">R&amp;D &#233;</data></node>
        <node id="g"><graph><node id="g::b"><data key="d"><y:ShapeNode>
          <y:NodeLabel/><y:NodeLabel><![CDATA[<b>]]><y:LabelModel> </y:LabelModel></y:NodeLabel>
        </y:ShapeNode></data></node></graph></node>
        <node id="c"/>
        <edge source="c" target="g::b"><data key="e"><y:Arrows source="standard" target="none"/></data></edge>
        </graph></graphml>"#;
    reads(Graphml, text, "<b>>c; R&D é><b>", &["group", "turned round"]);
    refuses("<graphml><graph>\n<edge source='a' target='b'/></graph></graphml>", &["line 2", "“a”"]);
    refuses("<graphml><graph><node id='a'/>", &["ends before"]);
    refuses("<?xml version='1.0'?><svg/>", &["not GraphML"]);
    refuses("<graphml>\n<graph></node>", &["line 2", "“graph” is closed as “node”"]);
    refuses("<graphml><graph>\nR & D</graph>", &["line 2", "&amp;"]);
    refuses("<graphml>\n<graph id='a", &["line 2", "never closed"]);
}
