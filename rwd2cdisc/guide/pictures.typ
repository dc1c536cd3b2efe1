// A page for each figure of a guide, as large as the figure.
#import "drawing.typ": drawing
#let guide = json(bytes(sys.inputs.guide))

#set text(font: guide.fonts, lang: guide.language, hyphenate: false)
#set page(width: auto, height: auto, margin: 6pt)
#guide.blocks.map(drawing).join(pagebreak())
