site_name: Linear extensions
extra_javascript:
  - hasse-lab.js
