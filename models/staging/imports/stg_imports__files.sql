select
    source,
    file,
    layout,
    sha256
from {{ source('imports', 'files') }}
