<?xml version="1.0"?>
<examples><example id="7">
  <nl lang="en">go to the café -LRB- now -RRB-</nl>
  <mrl lang="m">(named r1 (go (now)))</mrl>
  <mrl-parse><node>*n:S -> ({ ( go ( now ) ) })</node></mrl-parse>
</example></examples>
