// Lays out the blocks of document.py. Every text is a string, so none of it is read as markup.
#import "drawing.typ": drawing
#let guide = json(bytes(sys.inputs.guide))
#let ink = rgb("#1f3a5f")

#set document(title: guide.title + ", " + guide.study, author: guide.sponsor)
#set text(font: guide.fonts, size: 11pt, lang: guide.language, region: guide.region, hyphenate: false)
#set page(paper: guide.paper, margin: (x: 1in, y: 1in))
#set par(leading: 0.7em)
#set heading(numbering: "1.1")
#show heading: set text(fill: ink)
#show heading: set block(above: 1.4em, below: 0.8em)
#show link: set text(fill: rgb("#0645ad"))
// A rule's name may break after an underscore.
#show "_": it => it + box()

#let styled(run) = {
  let body = text(run.text)
  if run.at("bold", default: false) { body = strong(body) }
  if run.at("italic", default: false) { body = emph(body) }
  if "link" in run { link(run.link, body) } else { body }
}

#let paragraph(it) = {
  let body = it.runs.map(styled).join()
  let depth = it.at("depth", default: 0)
  if depth == 0 { block(body) } else { grid(columns: (depth * 1.6em, 1fr), align(right, pad(right: 0.5em, it.at("marker", default: ""))), body) }
}

#let tabulated(it) = {
  set text(size: 9pt)
  let head = if it.head.len() > 0 { (table.header(..it.head.map(strong)),) } else { () }
  block(breakable: it.rows.len() > 4, table(
    columns: it.widths.map(width => width * 1fr),
    align: (x, y) => if it.right.at(x) { right } else { left },
    stroke: 0.4pt + luma(170),
    inset: 4pt,
    fill: (x, y) => if (it.head.len() > 0 and y == 0) or (it.head.len() == 0 and x == 0) { rgb("#e8eef6") },
    ..head,
    ..it.rows.flatten().map(cell => table.cell(breakable: cell.len() > 1500, cell)),
  ))
}

#let flow(it) = {
  set text(size: 9.5pt)
  block(breakable: it.steps.len() > 10, for (number, step) in it.steps.enumerate() {
    block(breakable: false, spacing: 0pt, {
      if number > 0 {
        grid(columns: (25%, 25%, 50%), align: horizon, inset: (y: 3pt), [], move(dx: -0.3em, text(size: 15pt, fill: ink, sym.arrow.b)), pad(left: 1em, step.aside))
      }
      block(above: 0pt, width: 50%, inset: 6pt, radius: 3pt, stroke: 0.7pt + ink, fill: rgb("#e8eef6"), align(center, step.text))
    })
  })
}

#let windows(it) = {
  set text(size: 9pt)
  let fills = (entry: rgb("#7f9cc4"), covariate: rgb("#7fb8a8"), outcome: rgb("#dba55c"))
  let drawn(bar) = {
    place(horizon, dx: bar.from * 100%, rect(width: calc.max(bar.to - bar.from, 0.01) * 100%, height: 9pt, fill: fills.at(bar.of)))
    place(horizon, dx: 50%, line(angle: 90deg, length: 100%, stroke: 0.9pt + ink))
  }
  block(breakable: it.bars.len() > 20, grid(
    columns: (40%, 46%, 14%),
    align: (left + horizon, left + horizon, right + horizon),
    inset: (y: 3pt),
    [], align(center, strong(it.origin)), [],
    ..it.bars.map(bar => (pad(right: 6pt, bar.text), grid.cell(inset: 0pt, block(width: 100%, height: 16pt, drawn(bar))), bar.days)).flatten(),
  ))
}

#let captioned(it) = block(breakable: false, above: 1.6em, {
  block(below: 0.8em, text(size: 9pt, strong(it.caption)))
  drawing(it)
})

#align(center + horizon)[
  #text(size: 22pt, weight: "bold", fill: ink, guide.title)
  #v(1.5em)
  #text(size: 15pt, guide.study)
  #v(0.5em)
  #text(size: 13pt, guide.subtitle)
  #v(1.5em)
  #guide.sponsor \ #guide.date
]

#set page(
  header: text(size: 9pt, fill: luma(90), guide.study + h(1fr) + guide.title),
  footer: context align(center, text(size: 9pt, counter(page).display("1 / 1", both: true))),
)
#outline(title: guide.contents, depth: 2, indent: auto)
#pagebreak()

#for it in guide.blocks {
  if it.kind == "heading" { heading(level: it.level, it.text) }
  else if it.kind == "paragraph" { paragraph(it) }
  else if it.kind == "table" { tabulated(it) }
  else if it.kind == "figure" { captioned(it) }
  else if it.kind == "windows" { windows(it) }
  else { flow(it) }
}
