version: 2

models:
  - name: int_wordings
    description: >-
      A wording is all the text that rows share, such as a test with its unit and range. Look here to see how a
      submitted term came from the source's.
    config: {meta: {grain: [wording_key, name]}}
    columns:
      - name: wording_key
        description: The wording, as int_rows refer to it.
      - name: name
        description: The variable, in lower case and without its dataset's prefix.
      - name: traced
        description: >-
          The `value` after coding, with what it `was`, the `rule` that changed it, and the `origin` and `rationale` of
          a mapping.
      - name: ascii
        description: That value in ASCII.
      - name: pieces
        description: The text cut into pieces of at most 200 characters, if it is longer.
      - name: value
        description: What the variable holds, which is the whole text or its first piece.
