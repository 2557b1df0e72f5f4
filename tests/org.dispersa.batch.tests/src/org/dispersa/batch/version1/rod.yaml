title: Steel rod
wave: longitudinal
rows-per-decade: 10
source: {id: sem, sensors: "20:4:40 in", min-frequency: 500, max-frequency: 4400, frequency-step: 100}
exporters: none
