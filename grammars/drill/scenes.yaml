# Invented incidents. `cause` selects the injuries in injuries.yaml. Phrases are written as in phrases.yaml.
# Sub-steps such as 3.2 follow the order of the national field triage guideline of 2011; a county's may differ.
events:
  - cause: blunt
    step: 3.2
    said: |
      (two|three|four|five|seven) (car|vehicle) (collision|pileup|crash)( at freeway speed| in heavy fog| with a rollover| with entrapment|)
      (a big rig|a cement mixer|a delivery van|a pickup|a dump truck) (into stopped traffic|across the center line|versus a minivan|through a red light)
      (head-on|T-bone|wrong way) (collision|crash), (major damage|both vehicles full|about fifty miles an hour)
    mechanisms: |
      (ejected|partially ejected|thrown from the vehicle)
      (eighteen|twenty|twenty-four) inches of intrusion
      (major passenger space intrusion|roof crushed in over the seat)
  - cause: blunt
    step: 3.2
    said: |
      (a school bus|a city bus|a charter bus|a church van|an airport shuttle|a farm labor van) (on its side|off the road|into a pole|rolled over|rear-ended by a truck)
      (a commuter train|a light rail car|a freight train) (versus a truck|derailed|struck a van at the crossing)
      (a small plane|a sightseeing helicopter) down (in a field|on the roadway|short of the runway)
    mechanisms: |
      (ejected through a window|thrown clear of the wreck|ejected|heavy intrusion at the seat)
  - cause: blunt
    step: 3.3
    said: |
      (a car|an S U V|a truck) (into a crowd|through a farmers market|into a bus stop|onto the sidewalk|into a parade|through a restaurant patio)
    mechanisms: |
      (struck and thrown|run over|thrown onto the hood|hit at about thirty miles an hour|thrown (ten|fifteen|twenty) feet)
  - cause: blunt
    step: 3.1
    said: |
      (a deck|a grandstand|a scaffold|a footbridge|a parking structure|a roof|a stage) (collapse|has come down|gave way)
      (a carnival ride failure|a chair lift failure|earthquake damage to an apartment building)
    mechanisms: |
      fell (about |over |)(twenty-five|thirty) feet
      (three story fall|fell from the top level)
  - cause: penetrating
    said: |
      (a shooting|multiple gunshot victims|shots fired) (at a party|at a shopping center|at a warehouse|outside a club), (suspect in custody|police have the scene)
  - cause: blast
    said: |
      (a gas explosion|a propane tank explosion|a boiler explosion|a fireworks explosion) (at a restaurant|in a machine shop|at a mobile home park|at a packing plant)
  - cause: fumes
    trauma: no
    said: |
      (a chlorine leak|an ammonia release|pesticide drift|a chemical spill|heavy smoke) (at a swim center|at a cold storage plant|at a motel|at a school), (decon is set up|everyone is through decon)
places:
  anywhere: |
    Airport
    Fairgrounds
    Main Street
    River Road
    Mill Creek
    Stadium
    Lakeside
    Summit
    College Park
    Old Town
    Quarry Road
    Eagle Ridge
    Bridge Street
    Depot
    Cedar Canyon
    Vineyard
  ventura: |
    Rincon
    Seaward
    Rice Avenue
    Grimes Canyon
    Lynn Road
    Casitas Pass
    Point Mugu
    Saticoy
    Las Posas
    Fillmore
    Rocky Peak
    Wendy Drive
    Somis
    Hueneme
    Faria Beach
    Piru
  el-dorado: |
    Echo Summit
    Missouri Flat
    Cameron Park
    Apple Hill
    Coloma
    Ice House
    Meyers
    Shingle Springs
    Kyburz
    Latrobe
  contra-costa: |
    Caldecott
    Kirker Pass
    Vasco Road
    Ygnacio
    Willow Pass
    Pinole
    Crow Canyon
    Treat Boulevard
    Marsh Creek
    Orinda
# Places from which a base other than the county's first is called. Not confirmed: these go by the map, not by a policy.
catchments:
  LRHMC: |
    Grimes Canyon
    Lynn Road
    Rocky Peak
    Wendy Drive
customs:
  ventura:
    centers_full: |
      the trauma centers (are full|have filled up), here and out of county, so I'm (using|going to) the community hospitals.
  el-dorado:
    trauma_class: |
      (classification is|this is) M C I trauma.
    hazmat_class: |
      (classification is|this is) M C I hazmat.
  contra-costa:
    medcom: |
      Medical
    hail: |
      {base}, (this is |){field}(, priority traffic|, how do you read|, on the med channel|).
      {field} (to|calling) {base}(, come in please|, over|).
    declare: |
      (I'm declaring|we have|this is|we're working) an expanded medical emergency.
    closing: |
      (the last patient has been transported|that's everyone|transport is complete). {field} (clear|out|signing off).
