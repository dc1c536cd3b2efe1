-- One row per subject per exposure to a drug or vaccine that is no study drug.
{% call submit() %}
select {{ drug_variables('cm') }}, class as cmclas, class_code as cmclascd, classes as cmatc
from {{ in_study('int_medication_rows', 'not is_exposure') }}
{% endcall %}
