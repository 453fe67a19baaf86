version: "3.1"
nlu:
- intent: fly
  examples: |
    - I'd fly to [Bogotá](city) or [LA](city:Los Angeles)
    - from [Rome]{"entity": "city", "role": "from", "group": "1"}
- intent: greet
  examples: &hi
  - text: |
      hello [Ann][{"entity": "name"}, {"entity": "city"}]
    metadata: {mood: calm}
- synonym: Rome
  examples: |
    - the eternal city
- lookup: city
  examples: *hi
- regex: zip
  examples: |
    - \d{5}
