title: Fitbit data as Fitabase exports it
kind: device
lenient: true
date_order: mdy
ignore:
  - columns: [TrackerDistance, LoggedActivitiesDistance, VeryActiveDistance, ModeratelyActiveDistance, LightActiveDistance,
      SedentaryActiveDistance]
    reason: It is a share of the day's distance, of which only the total is submitted.
  - {columns: [TotalSleepRecords, LogId], reason: It counts or numbers the entries in Fitbit's log.}
  - {columns: WeightPounds, reason: It repeats the weight in kilograms.}
ignore_files:
  - known_by: [id activityminute, id activityhour steps00, id activityhour calories00, id activityhour intensity00,
      id activityhour totalintensity, id date value logid]
    files: ["*minutesteps*", "*minutecalories*", "*minuteintensities*", "*minutemets*", "*minutesleep*", "*hourlyintensities*"]
    reason: It holds in finer steps what the daily and hourly files add up, and only those totals are submitted.
tables:
  daily_activity:
    files: ["*dailyactivity*", "*daily_activity*"]
    known_by: [id activitydate totalsteps]
    required: [id, activitydate]
    columns: {steps: totalsteps, distance: totaldistance}
    gives:
      - &wearer {to: persons, role: fallback, fields: {person_id: id}}
      - to: observations
        each: [steps, distance, calories, very_active_minutes, fairly_active_minutes, lightly_active_minutes, sedentary_minutes]
        fields: &day
          <<: &tracker {person_id: id, group_id: {value: readings}, device: {value: Activity tracker}, device_maker: {value: Fitbit}}
          system: {sql: "if('{column}' = 'steps', 'LOINC', 'DEVICE')"}
          code: {value: "{column}", map: {steps: 55423-8}}
          value: "{column}"
          unit: {value: "{column}", map: {steps: STEPS, distance: km, calories: kcal}, otherwise: min}
          interval: {value: P1D}
          date: activitydate
  # These repeat columns of the daily activity, and are merged with it.
  daily_measures:
    files: ["*dailysteps*", "*dailycalories*", "*dailyintensities*"]
    known_by: [id activityday]
    required: [id, activityday]
    columns: {steps: steptotal}
    gives:
      - *wearer
      - to: observations
        each: [steps, calories, very_active_minutes, fairly_active_minutes, lightly_active_minutes, sedentary_minutes]
        fields: {<<: *day, date: activityday}
  hourly:
    files: ["*hourlysteps*", "*hourlycalories*"]
    known_by: [id activityhour steptotal, id activityhour calories]
    required: [id, activityhour]
    columns: {steps: steptotal}
    gives:
      - *wearer
      - {to: observations, each: [steps, calories], fields: {<<: *day, interval: {value: PT1H}, date: activityhour}}
  heart_rate:
    files: "*heartrate*"
    known_by: [id time value]
    required: [id, time, value]
    gives:
      - *wearer
      - to: observations
        fields: {<<: *tracker, system: {value: LOINC}, code: {value: 8867-4}, value: value, unit: {value: beats/min}, date: time}
  sleep:
    files: "*sleepday*"
    known_by: [id sleepday]
    required: [id, sleepday]
    columns: {asleep: totalminutesasleep, time_in_bed: totaltimeinbed}
    # Fitabase writes seconds. A date without them was re-saved by a spreadsheet, which may have put the day first.
    # Their order is the one that keeps them all within a month of the others.
    derive:
      own: try_strptime(sleepday, '%m/%d/%Y %I:%M:%S %p')::date
      month_first: try_strptime(sleepday, '%m/%d/%Y %I:%M %p')::date
      day_first: try_strptime(sleepday, '%d/%m/%Y %I:%M %p')::date
      earliest: min(own::date) over (partition by _file) - 31
      latest: max(own::date) over (partition by _file) + 31
      fits_month: bool_and(month_first between earliest and latest) over (partition by _file)
      fits_day: bool_and(day_first between earliest and latest) over (partition by _file)
      night: >-
        case when own is not null then own when coalesce(month_first, day_first) is null then split_part(sleepday, ' ', 1)
        when month_first = day_first or day_first is null or earliest is null or (fits_month = 'true' and fits_day = 'false') then month_first
        when fits_day = 'true' and fits_month = 'false' then day_first else 'day or month first: ' || sleepday end
    gives:
      - *wearer
      - to: observations
        each: [asleep, time_in_bed]
        fields:
          <<: *day
          system: {sql: "if('{column}' = 'asleep', 'LOINC', 'DEVICE')"}
          code: {value: "{column}", map: {asleep: 93832-4}}
          date: night
  weight:
    files: "*weightlog*"
    known_by: [id date weightkg]
    required: [id, date]
    gives:
      - *wearer
      - to: observations
        each: [weightkg, bmi, fat]
        fields:
          person_id: id
          system: {value: LOINC}
          code: {value: "{column}", map: {weightkg: 29463-7, bmi: 39156-5, fat: 41982-0}}
          value: "{column}"
          unit: {value: "{column}", map: {weightkg: kg, bmi: kg/m2, fat: "%"}}
          date: date
          device: {sql: "if(lower(ismanualreport) = 'false', 'Scale', null)"}
