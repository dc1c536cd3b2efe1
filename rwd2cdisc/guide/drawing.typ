// The shapes of estimates/drawing.py.
#let drawing(it) = {
  let unit = 0.82pt
  set text(size: 9pt)
  let drawn(shape) = {
    let points = shape.points.map(((x, y)) => (x * unit, y * unit))
    let (x, y) = points.first()
    let colour = rgb(shape.colour)
    if shape.kind == "line" {
      let dash = if shape.dashed { (4pt, 2.5pt) } else { none }
      place(curve(stroke: (paint: colour, thickness: shape.weight * unit, dash: dash), curve.move((x, y)), ..points.slice(1).map(curve.line)))
    } else if shape.kind == "box" {
      place(polygon(fill: colour, ..points))
    } else if shape.kind == "dot" {
      place(dx: x - 2.8pt, dy: y - 2.8pt, circle(radius: 2.8pt, fill: rgb(shape.fill), stroke: 1.2pt + colour))
    } else {
      let (side, shift) = (start: (left, 0pt), middle: (center, 150pt), end: (right, 300pt)).at(shape.anchor)
      place(dx: x - shift, dy: y - 7pt, box(width: 300pt, height: 14pt, align(side + horizon, text(fill: colour, shape.text))))
    }
  }
  block(width: it.width * unit, height: it.height * unit, it.shapes.map(drawn).join())
}
